import { expect, test } from "vitest";
import { readAll } from "../../../../test/support/formats.ts";

const unit = (value) => ({ stringUnit: { state: "translated", value } });
const plural = (one, other) => ({ variations: { plural: { one: unit(one), other: unit(other) } } });

const koreanFor = (en, ko) => {
  const file = { sourceLanguage: "en", version: "1.0", strings: { k: { localizations: { en, ko } } } };
  const { catalogs } = readAll({ "Localizable.xcstrings": JSON.stringify(file) });
  return catalogs.find(({ locale }) => locale === "ko").messages.k;
};

test("a translation without plural forms names its number as the source's plural does", () => {
  expect(koreanFor(plural("%lld file", "%lld files"), unit("파일 %lld개"))).toMatch(/^파일 {count[,}]/);
});

test("it keeps its positions where the source has them", () => {
  expect(koreanFor(unit("%lld files"), unit("파일 %lld개"))).toMatch(/^파일 {0[,}]/);
  expect(koreanFor(plural("%lld file in %@", "%lld files in %@"), unit("%2$@에 파일 %1$lld개"))).toMatch(
    /^\{1}.*{0[,}]/,
  );
});
