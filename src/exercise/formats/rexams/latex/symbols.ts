// The commands that stand for a character, a style, or nothing that a reader sees.

function table(text: string): Map<string, string> {
  return new Map(text.split(/[ \n]+/).map((pair) => pair.split(/=(.*)/, 2) as [string, string]));
}

/** In Markdown, these keep the space after them, since authors expect it there. */
export const SPACED_SYMBOLS =
  table(`ldots=… dots=… euro=€ pounds=£ textdegree=° quad=\u2003 qquad=\u2003\u2003
  newline=<br> linebreak=<br> LaTeX=LaTeX`);

export const SYMBOLS =
  table(String.raw`textdollar=\$ texteuro=€ EURtm=€ textsterling=£ textyen=¥ textcent=¢ TeX=TeX
  textbackslash=&#92; textasciitilde=\~ textasciicircum=&#94; textunderscore=\_ textbar=&#124; textless=&lt;
  textgreater=&gt; textbraceleft=\{ textbraceright=\} textasteriskcentered=\* lbrack=&#91; rbrack=&#93; slash=/
  textellipsis=… textendash=– textemdash=— textbullet=• textperiodcentered=· textquoteleft=‘ textquoteright=’
  textquotedblleft=“ textquotedblright=” textquotedbl=" textquotesingle=' dq=" lq=‘ rq=’ glqq=„ grqq=“ glq=‚ grq=‘
  flqq=« frqq=» og=« fg=» guillemotleft=« guillemotright=» guillemetleft=« guillemetright=» textquestiondown=¿
  textexclamdown=¡ S=§ textsection=§ textparagraph=¶ dag=† ddag=‡ textdagger=† copyright=© textcopyright=©
  textregistered=® texttrademark=™ textperthousand=‰ permil=‰ textcelsius=°C celsius=°C degree=° textmu=µ textohm=Ω
  textpm=± texttimes=× textdiv=÷ textminus=− textonehalf=½ textonequarter=¼ textthreequarters=¾ texttwosuperior=²
  textthreesuperior=³ textordmasculine=º textordfeminine=ª textnumero=№ textrightarrow=→ textleftarrow=← checkmark=✓
  ss=ß ae=æ AE=Æ oe=œ OE=Œ aa=å AA=Å o=ø O=Ø l=ł L=Ł i=ı j=ȷ space=&#32; enspace=&ensp; enskip=&ensp;
  thinspace=&#8239; nobreakspace=&nbsp; break=<br>`);

/** What follows a backslash, and is no letter. Markdown has its own meaning for these. */
export const SIGNS = new Map([
  ...table(String.raw`%=% &=&amp; #=\# _=\_ $=\$ {={ }=} -= /= @= !=`),
  ...[" ", "\n", ";", ":"].map((sign) => [sign, " "] as const),
  [",", "\u202f"],
]);

/** The combining mark of each accent. */
export const ACCENTS = new Map([
  ...table(
    `'=\u0301 \`=\u0300 ^=\u0302 "=\u0308 ~=\u0303 .=\u0307 c=\u0327 v=\u030c u=\u0306 H=\u030b r=\u030a k=\u0328`,
  ),
  ["=", "\u0304"],
]);

/** The tag for each command that styles its argument. Some only hold it. */
export const STYLES =
  table(`textbf=b textit=i textsl=i emph=i texttt=tt underline=u uline=u ul=u sout=s st=s hl=mark
  textsuperscript=sup textsubscript=sub text= textrm= textsf= textsc= textup= textmd= textnormal= mbox= hbox=
  centerline= pandocbounded= nolinkurl=tt code=tt proglang= pkg=b`);

/** The tag for each command that styles the rest of its group. */
export const FONTS =
  table(`bf=b bfseries=b it=i itshape=i em=i sl=i slshape=i tt=tt ttfamily=tt rm= rmfamily= sf=
  sffamily= sc= scshape= normalfont= upshape= mdseries=`);

export const SIZES = "tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge".split(" ");

/** The arguments of each command that only steers the layout, as `Cursor.arguments` takes them. */
export const LAYOUT = new Map([
  ...SIZES.map((name) => [name, ""] as const),
  ...table(`vspace=sm label=m pagestyle=m thispagestyle=m newpage= clearpage= cleardoublepage= pagebreak=o
    nopagebreak=o nolinebreak=o columnbreak= noindent= indent= centering= raggedright= raggedleft= smallskip= medskip=
    bigskip= smallbreak= medbreak= bigbreak= vfill= hfil= vfil= setlength=mm addtolength=mm setcounter=mm
    addtocounter=mm stepcounter=m newlength=m newcounter=mo documentclass=om graphicspath=m
    selectlanguage=m captionsetup=om hypersetup=m lstset=m geometry=m linespread=m setstretch=m fontsize=mm
    fontfamily=m selectfont= tightlist= relax= protect= sloppy= nobreak= allowbreak= null= strut= leavevmode= xspace=
    ignorespaces= unskip= samepage= needspace=m Needspace=sm enlargethispage=sm addvspace=m vphantom=m index=m
    FloatBarrier= singlespacing= onehalfspacing= doublespacing= frenchspacing= makeatletter= makeatother= shorthandoff=m
    shorthandon=m decimalpoint= begingroup= endgroup= bgroup= egroup= allowdisplaybreaks=o arraybackslash= rowcolor=om
    cellcolor=om rowcolors=ommm arrayrulecolor=om noalign=m addlinespace=o hline= hdashline= toprule=o midrule=o
    bottomrule=o cline=m specialrule=mmm endhead= endfirsthead= endfoot= endlastfoot= SweaveOpts=m pagenumbering=m`),
]);

/** TeX's own way to set a length takes no braces: `\parindent=0pt`, `\vskip 1cm`. */
export const LENGTHS = "vskip hskip kern parindent parskip itemsep tabcolsep arraycolsep baselineskip".split(
  " ",
);
