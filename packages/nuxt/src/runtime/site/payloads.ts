// Lets a static site find the data of a page such as `/de/über-uns`.
import { ignore } from "@verbind/core/internal";
import { getAppManifest, isPrerendered, useRouter } from "nuxt/app";

const listEncodedPath = async (path: string): Promise<void> => {
  if (await isPrerendered(path)) return;
  if (!(await isPrerendered(decodeURI(path)))) return;
  const { prerendered } = await getAppManifest();
  prerendered.push(path.replace(/\/$/, ""));
};

/**
 * Nuxt lists its prerendered pages without percent-encoding, but looks them up with it. A page that it does not find
 * would fetch its data from a server, which a static site does not have.
 */
export const findEncodedPayloads = (): void => {
  useRouter().beforeEach(async (to, from) => {
    if (to.path !== from.path && to.path.includes("%")) await listEncodedPath(to.path).catch(ignore);
  });
};
