/** The integration makes it. */
declare module "virtual:psetgen" {
  export function frameOf(wanted: object): { src: string; title: string; isHomework: boolean };
}
