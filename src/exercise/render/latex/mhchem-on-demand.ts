// A page starts without mhchem. `loadChemistryFor` fetches it.
export {};
