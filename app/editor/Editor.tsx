export default function Editor() {
  return <p>Editor</p>;
}
