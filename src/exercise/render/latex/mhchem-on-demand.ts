// A page starts without mhchem. `loadLibrariesFor` fetches it.
export {};
