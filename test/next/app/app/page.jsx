import { LanguagePicker, Trans } from "verbind/react";
import { richText } from "verbind/react/server";
import { getI18n } from "../i18n.js";
import { Counter } from "./client.jsx";

export default async function Page() {
  const { parts } = await getI18n();
  const components = { link: <a href="/terms" /> };
  return (
    <main>
      <p>{richText(parts("terms"), components)}</p>
      <Trans as="p" k="terms" components={components} />
      <Counter />
      <LanguagePicker />
    </main>
  );
}
