// The same app with no library, no keys and no text. Its bytes are subtracted from each contender's.
export const baseline = {
  name: "Baseline",
  packages: [],
  imports: () => "",
  hooks: () => "",
  label: () => '""',
  item: () => '""',
  files: () => ({
    "src/i18n.jsx": `export const start = () => {};
      export const Provider = ({ children }) => children;
      export const useSetLocale = () => () => {};`,
  }),
};
