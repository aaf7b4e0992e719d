/** The lines of a check's log. */
export const CHECK_LOG = {
  checkingExists: {
    en: "checking that {path} exists...",
    de: "prüfe, ob {path} existiert...",
    fr: "vérification de l’existence de {path}...",
    es: "comprobando que {path} existe...",
  },
  hashing: {
    en: "hashing {path}...",
    de: "berechne den Hash von {path}...",
    fr: "calcul de l’empreinte de {path}...",
    es: "calculando el hash de {path}...",
  },
  running: {
    en: "running {command}...",
    de: "starte {command}...",
    fr: "exécution de {command}...",
    es: "ejecutando {command}...",
  },
  sending: {
    en: "sending input {line}...",
    de: "sende die Eingabe {line}...",
    fr: "envoi de l’entrée {line}...",
    es: "enviando la entrada {line}...",
  },
  sendingEnd: {
    en: "sending EOF...",
    de: "sende EOF...",
    fr: "envoi de EOF...",
    es: "enviando EOF...",
  },
  checkingOutput: {
    en: 'checking for output "{output}"...',
    de: 'suche die Ausgabe "{output}"...',
    fr: 'recherche de la sortie "{output}"...',
    es: 'buscando la salida "{output}"...',
  },
  checkingEnd: {
    en: "checking for EOF...",
    de: "warte auf EOF...",
    fr: "attente de EOF...",
    es: "esperando EOF...",
  },
  checkingRejection: {
    en: "checking that input was rejected...",
    de: "prüfe, ob die Eingabe abgelehnt wurde...",
    fr: "vérification du refus de l’entrée...",
    es: "comprobando que se rechazó la entrada...",
  },
  checkingExit: {
    en: "checking that program exited with status {code}...",
    de: "prüfe, ob das Programm mit Status {code} endet...",
    fr: "vérification du code de sortie {code}...",
    es: "comprobando el código de salida {code}...",
  },
  importing: {
    en: "importing {path}...",
    de: "importiere {path}...",
    fr: "importation de {path}...",
    es: "importando {path}...",
  },
  compiling: {
    en: "compiling {path} into byte code...",
    de: "übersetze {path} in Bytecode...",
    fr: "compilation de {path} en bytecode...",
    es: "compilando {path} a bytecode...",
  },
  checkingValgrind: {
    en: "checking for valgrind errors...",
    de: "suche Fehler mit valgrind...",
    fr: "recherche d’erreurs avec valgrind...",
    es: "buscando errores con valgrind...",
  },
  requesting: {
    en: "sending {method} request to {address}",
    de: "sende eine {method}-Anfrage an {address}",
    fr: "envoi d’une requête {method} à {address}",
    es: "enviando una petición {method} a {address}",
  },
  checkingStatus: {
    en: "checking that status code {code} is returned...",
    de: "prüfe, ob der Statuscode {code} ist...",
    fr: "vérification du code d’état {code}...",
    es: "comprobando el código de estado {code}...",
  },
  checkingPage: {
    en: 'checking that "{output}" is in page',
    de: 'suche "{output}" auf der Seite',
    fr: 'recherche de "{output}" dans la page',
    es: 'buscando "{output}" en la página',
  },
};
