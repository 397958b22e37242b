export default defineEventHandler(async (event) => {
  const { id, language } = getQuery(event);
  await new Promise((resolve) => setTimeout(resolve, (Number(id) * 7) % 40));
  return `post ${id} in ${language}`;
});
