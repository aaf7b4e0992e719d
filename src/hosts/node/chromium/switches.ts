/**
 * The first two are hidden pages that cost each window a second to load. The rest are those of Playwright's own
 * list, which this one replaces, that keep the browser off the network and its pages predictable.
 */
const DISABLED_FEATURES =
  `WebUIOmniboxPopup WebUIOmniboxAimPopup AimEnabled AvoidCorsURLLoaderRestartOnRedirect
  AvoidUnnecessaryBeforeUnloadCheckSync DestroyProfileOnBrowserClose HttpsFirstBalancedModeAutoEnable HttpsUpgrades
  LensOverlay MediaRouter NetworkTimeServiceQuerying OptimizationHints PaintHolding PreconnectToSearch
  TcpPortRandomizationWin ThirdPartyStoragePartitioning msForceBrowserSignIn
  msEdgeUpdateLaunchServicesPreferredVersion`.split(/\s+/);

export const SWITCHES = [
  "--disable-background-networking",
  `--disable-features=${DISABLED_FEATURES}`,
  "--disable-gpu",
  "--font-render-hinting=none",
];
