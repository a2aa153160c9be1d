import type { StandInApp } from './app.ts';

type Session = Electron.Session;
type Used = 'setPermissionRequestHandler' | 'setPermissionCheckHandler' | 'setSpellCheckerLanguages';
type RequestListener = (details: { url: string }, answer: (response: Electron.CallbackResponse) => void) => void;
type ProtocolHandler = Parameters<Electron.Protocol['handle']>[1];

/** The session and its protocols. As in Electron, everything is allowed until a handler says otherwise. */
export class StandInSession implements Pick<Session, Used | 'setSpellCheckerEnabled'> {
  requestPermission: Parameters<Session['setPermissionRequestHandler']>[0] = (_, __, answer) => answer(true);
  checkPermission: Parameters<Session['setPermissionCheckHandler']>[0] = () => true;
  spellChecker = { enabled: true, languages: ['en-US'] };
  schemes?: Electron.CustomScheme[];
  readonly webRequest = { onBeforeRequest: (listener: RequestListener): void => void (this.#beforeRequest = listener) };
  readonly protocol: Pick<Electron.Protocol, 'registerSchemesAsPrivileged' | 'handle'>;
  readonly #handlers = new Map<string, ProtocolHandler>();
  #beforeRequest: RequestListener = (_, answer) => answer({});

  constructor(app: StandInApp) {
    this.protocol = {
      registerSchemesAsPrivileged: (schemes) => {
        if (app.isReady() || this.schemes) throw new Error('Schemes are registered once, before the app is ready');
        this.schemes = schemes;
      },
      handle: (scheme, handler) => {
        app.assertReady('protocol.handle');
        this.#handlers.set(scheme, handler);
      },
    };
  }

  /** What a page would get for a URL. Nothing leaves this process. */
  async request(url: string): Promise<Response | 'cancelled' | 'sent out'> {
    const { cancel } = await new Promise<Electron.CallbackResponse>((answer) => this.#beforeRequest({ url }, answer));
    if (cancel) return 'cancelled';
    return this.#handlers.get(url.split(':')[0])?.(new Request(url)) ?? 'sent out';
  }

  setPermissionRequestHandler = (handler: typeof this.requestPermission): void =>
    void (this.requestPermission = handler);
  setPermissionCheckHandler = (handler: typeof this.checkPermission): void => void (this.checkPermission = handler);
  setSpellCheckerEnabled = (enabled: boolean): void => void (this.spellChecker.enabled = enabled);
  setSpellCheckerLanguages = (languages: string[]): void => void (this.spellChecker.languages = languages);
}
