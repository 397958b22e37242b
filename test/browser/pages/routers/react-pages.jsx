import { useParams } from "react-router";
import { useT } from "verbind/react";

export const Home = () => <h1>{useT()("home")}</h1>;
export const About = () => <h1>{useT()("about")}</h1>;
export const Post = () => <h1>{useT()("post", { id: useParams().id })}</h1>;
