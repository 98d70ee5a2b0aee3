import { serve } from "../../dist/lib/cli/serve.js";

export default async function serveSite() {
  process.env.PECLET_URL ??= await serve(0, false);
}
