import { getAlternates, getI18n, LanguagePicker, redirect } from "verbind/next";
import { Form } from "./form";

type Props = { params: Promise<{ id: string }> };

export const dynamic = "force-dynamic";

export async function generateMetadata({ params }: Props) {
  return { alternates: await getAlternates(`/post/${(await params).id}`) };
}

async function greet() {
  "use server";
  const { t } = await getI18n();
  return t("hello", { name: "Action" });
}

async function leave() {
  "use server";
  return redirect("/about");
}

export default async function Post({ params }: Props) {
  const { id } = await params;
  // Other requests get their turn before and after this one takes its store.
  await new Promise((resolve) => setTimeout(resolve, Number(id) % 13));
  const { t } = await getI18n();
  await new Promise((resolve) => setTimeout(resolve, Number(id) % 7));
  return (
    <main>
      <h1>{t("hello", { name: id })}</h1>
      <Form greet={greet} keyFromData={atob("dGl0bGU=")} />
      <form action={leave}>
        <input type="submit" value="leave" />
      </form>
      <LanguagePicker />
    </main>
  );
}
