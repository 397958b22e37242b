export const useStrings = () => "The app's own";
