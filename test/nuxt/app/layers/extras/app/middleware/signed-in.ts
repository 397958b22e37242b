export default defineNuxtRouteMiddleware(() => navigateTo("/about"));
