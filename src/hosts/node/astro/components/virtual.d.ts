/** The integration makes it. */
declare module "virtual:psetgen" {
  /** In `astro dev`. */
  export const isLive: boolean;
  export function frameOf(wanted: object): { src: string; title: string; isHomework: boolean };
}
