import { getI18n } from "verbind/next";

export async function GET(request: Request) {
  const { t } = await getI18n();
  const key = new URL(request.url).searchParams.get("key") ?? "about";
  return new Response(t(key as "about"));
}
