import { getAlternates } from "verbind/next";

export default async function sitemap() {
  const { canonical, languages } = await getAlternates("/about", { locale: "en" });
  return [{ url: canonical, alternates: { languages } }];
}
