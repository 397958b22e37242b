// In place of `virtual:verbind`. Each language is a download, which a test can delay or refuse.
const load = async ({ locale }) => (await fetch(`/${locale}.json`)).json();

export const options = { providers: [{ locales: ["en", "de", "ar"], load }] };
