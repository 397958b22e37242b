import { h } from "vue";

const headed = (key) => ({
  render() {
    return h("h1", this.$t(key, this.$route.params));
  },
});

export const [Home, About, Post] = ["home", "about", "post"].map(headed);
