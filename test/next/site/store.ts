export default { missing: ({ key }: { key: string }) => `[${key}]` };
