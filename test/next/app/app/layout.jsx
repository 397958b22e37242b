import { dehydrate } from "verbind/server";
import { getI18n } from "../i18n.js";
import { Provider } from "./client.jsx";

export const metadata = { icons: "data:," };

export default async function Layout({ children }) {
  const i18n = await getI18n();
  return (
    <html lang={i18n.locale} dir={i18n.state.dir}>
      <body>
        <Provider snapshot={dehydrate(i18n)}>{children}</Provider>
      </body>
    </html>
  );
}
