export default function DomainPanel() {
  return <p>Domain</p>;
}
