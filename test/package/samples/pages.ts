export declare const Home: () => null, About: () => null, Post: () => null;
