// For the answer types that a page loads only when it needs them.
import { phrasebook } from "./phrasebook.ts";

export const typeWords = phrasebook({
  needsUnit: {
    en: "Add a unit after the number.",
    de: "Ergänzen Sie eine Einheit hinter der Zahl.",
    fr: "Ajoutez une unité après le nombre.",
    es: "Añade una unidad después del número.",
  },
  notQuantity: {
    en: "Type one number and then its unit, such as 2.5 km/h.",
    de: "Geben Sie eine Zahl und dann ihre Einheit ein, etwa 2,5 km/h.",
    fr: "Saisissez un nombre puis son unité, comme 2,5 km/h.",
    es: "Escribe un número y después su unidad, como 2,5 km/h.",
  },
  unknownUnit: {
    en: "“{text}” is not a known unit. Capitals matter.",
    de: "„{text}“ ist keine bekannte Einheit. Groß- und Kleinschreibung zählt.",
    fr: "« {text} » n’est pas une unité connue. Les majuscules comptent.",
    es: "«{text}» no es una unidad conocida. Las mayúsculas cuentan.",
  },
  wrongDimension: {
    en: "This unit has the wrong dimension: it measures something else.",
    de: "Diese Einheit hat die falsche Dimension: Sie misst eine andere Größe.",
    fr: "Cette unité n’a pas la bonne dimension : elle mesure une autre grandeur.",
    es: "Esta unidad no tiene la dimensión correcta: mide otra magnitud.",
  },
  whichDegrees: {
    en: "Say which degrees: °C or °F.",
    de: "Geben Sie die Skala an: °C oder °F.",
    fr: "Précisez l’échelle : °C ou °F.",
    es: "Indica la escala: °C o °F.",
  },
  checkCapitals: {
    en: "Check the capitals.",
    de: "Prüfen Sie die Groß- und Kleinschreibung.",
    fr: "Vérifiez les majuscules.",
    es: "Revisa las mayúsculas.",
  },
  checkAccents: {
    en: "Check the accents.",
    de: "Prüfen Sie Umlaute und Akzente.",
    fr: "Vérifiez les accents.",
    es: "Revisa los acentos.",
  },
  notList: {
    en: "Type numbers with ; between them, such as 1.5; -2; 3/4.",
    de: "Geben Sie Zahlen mit ; dazwischen ein, etwa 1,5; -2; 3/4.",
    fr: "Saisissez des nombres séparés par ; comme 1,5; -2; 3/4.",
    es: "Escribe números separados por ; como 1,5; -2; 3/4.",
  },
  wrongCount: {
    en: "Check how many numbers there should be.",
    de: "Prüfen Sie, wie viele Zahlen es sein müssen.",
    fr: "Vérifiez combien de nombres il faut.",
    es: "Revisa cuántos números debe haber.",
  },
  wrongOrder: {
    en: "Check the order.",
    de: "Prüfen Sie die Reihenfolge.",
    fr: "Vérifiez l’ordre.",
    es: "Revisa el orden.",
  },
  someRight: {
    en: "Right entries: {right} of {all}.",
    de: "Richtige Einträge: {right} von {all}.",
    fr: "Valeurs justes : {right} sur {all}.",
    es: "Valores correctos: {right} de {all}.",
  },
  notMatrix: {
    en: "Type rows of equal length with ; between them, such as 1 2; 3 4.",
    de: "Geben Sie gleich lange Zeilen mit ; dazwischen ein, etwa 1 2; 3 4.",
    fr: "Saisissez des lignes de même longueur séparées par ; comme 1 2; 3 4.",
    es: "Escribe filas de igual longitud separadas por ; como 1 2; 3 4.",
  },
  wrongShape: {
    en: "Check the numbers of rows and columns.",
    de: "Prüfen Sie die Anzahl der Zeilen und Spalten.",
    fr: "Vérifiez le nombre de lignes et de colonnes.",
    es: "Revisa el número de filas y de columnas.",
  },
  unexpected: {
    en: "“{text}” cannot be read at this place.",
    de: "„{text}“ ist an dieser Stelle nicht lesbar.",
    fr: "« {text} » ne peut pas être lu à cet endroit.",
    es: "No se puede leer «{text}» en ese lugar.",
  },
  unfinished: {
    en: "Something is missing at the end.",
    de: "Am Ende fehlt etwas.",
    fr: "Il manque quelque chose à la fin.",
    es: "Falta algo al final.",
  },
  unclosed: {
    en: "A closing “{text}” is missing.",
    de: "Ein schließendes „{text}“ fehlt.",
    fr: "Il manque un « {text} » fermant.",
    es: "Falta un «{text}» de cierre.",
  },
  needsOperator: {
    en: "Put an operator such as * or ^ before “{text}”.",
    de: "Setzen Sie ein Rechenzeichen wie * oder ^ vor „{text}“.",
    fr: "Mettez un opérateur comme * ou ^ avant « {text} ».",
    es: "Pon un operador como * o ^ antes de «{text}».",
  },
  unknownName: {
    en: "“{text}” is not a variable or function of this question.",
    de: "„{text}“ ist keine Variable oder Funktion dieser Aufgabe.",
    fr: "« {text} » n’est ni une variable ni une fonction de cette question.",
    es: "«{text}» no es una variable ni una función de esta pregunta.",
  },
  argumentCount: {
    en: "“{text}” has the wrong number of arguments.",
    de: "„{text}“ hat die falsche Anzahl von Argumenten.",
    fr: "« {text} » n’a pas le bon nombre d’arguments.",
    es: "«{text}» no tiene el número correcto de argumentos.",
  },
  tooDeep: {
    en: "This is nested too deeply.",
    de: "Das ist zu tief verschachtelt.",
    fr: "Il y a trop de niveaux d’imbrication.",
    es: "Hay demasiados niveles anidados.",
  },
  wrongForm: {
    en: "The value is right, but not the form. Wanted: {form}.",
    de: "Der Wert stimmt, aber nicht die Form. Verlangt: {form}.",
    fr: "La valeur est juste, mais pas la forme. Attendu : {form}.",
    es: "El valor es correcto, pero no la forma. Se pide: {form}.",
  },
  beExact: {
    en: "This is close. Use exact values, not rounded ones.",
    de: "Das ist nah dran. Verwenden Sie exakte statt gerundeter Werte.",
    fr: "C’est proche. Utilisez des valeurs exactes, non arrondies.",
    es: "Está cerca. Usa valores exactos, no redondeados.",
  },
  notEverywhere: {
    en: "This holds for some values of the variables, but not for all.",
    de: "Das gilt für manche Werte der Variablen, aber nicht für alle.",
    fr: "C’est vrai pour certaines valeurs des variables, mais pas pour toutes.",
    es: "Esto vale para algunos valores de las variables, pero no para todos.",
  },
});
