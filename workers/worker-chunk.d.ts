declare module "*?worker-chunk" {
  const address: string;
  export default address;
}
