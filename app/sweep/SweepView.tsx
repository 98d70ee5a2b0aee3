export default function SweepView() {
  return null;
}
