import { phrasebook } from "./phrasebook.ts";

export const figureWords = phrasebook({
  interactive: {
    en: "Interactive figure",
    de: "Interaktive Abbildung",
    fr: "Figure interactive",
    es: "Figura interactiva",
  },
  onlineOnly: {
    en: "This interactive figure is shown on the website only.",
    de: "Diese interaktive Abbildung ist nur auf der Website zu sehen.",
    fr: "Cette figure interactive n’est visible que sur le site.",
    es: "Esta figura interactiva solo se muestra en el sitio web.",
  },
  missing: {
    en: "(This figure is not available.)",
    de: "(Diese Abbildung ist nicht verfügbar.)",
    fr: "(Cette figure n’est pas disponible.)",
    es: "(Esta figura no está disponible.)",
  },
});
