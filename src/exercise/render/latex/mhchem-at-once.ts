import "katex/contrib/mhchem";
