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

/** Those that Playwright would add, as far as they matter to a browser that only prints. */
const PLAYWRIGHT_SWITCHES = [
  "headless remote-debugging-pipe no-startup-window no-sandbox disable-dev-shm-usage hide-scrollbars",
  "force-color-profile=srgb disable-field-trial-config edge-skip-compat-layer-relaunch",
  // It asks the user nothing, and leaves their passwords alone.
  "no-first-run no-default-browser-check disable-search-engine-choice-screen password-store=basic use-mock-keychain",
  // It installs, updates and reports nothing.
  "disable-extensions disable-component-extensions-with-background-pages disable-default-apps no-service-autorun",
  "disable-component-update disable-updater-scheduler disable-edgeupdater",
  "disable-breakpad disable-stack-profiler metrics-recording-only",
  // Tabs that nobody sees work at full speed, for as long as they need.
  "disable-background-timer-throttling disable-backgrounding-occluded-windows disable-renderer-backgrounding",
  "disable-hang-monitor disable-back-forward-cache optimization-guide-performance-class=8",
].flatMap((names) => names.split(" ").map((name) => `--${name}`));
const NO_NETWORK = ["--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND"];

export const BARE_SWITCHES = [...SWITCHES, ...PLAYWRIGHT_SWITCHES, ...NO_NETWORK];
