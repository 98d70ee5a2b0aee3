export default function Published() {
  return null;
}
