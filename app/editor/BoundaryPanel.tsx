export default function BoundaryPanel() {
  return <p>Boundary</p>;
}
