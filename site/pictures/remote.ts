// The one way that the page asks another host: with no cookies and no referrer, and within limits.

export const anonymous: RequestInit = { credentials: "omit", referrerPolicy: "no-referrer" };

interface Limits {
  megabytes: number;
  seconds: number;
  signal?: AbortSignal;
}

/** Why a request failed. Its message is a clause, as in "the server answered 404". */
export class RemoteFault extends Error {
  constructor(
    message: string,
    readonly kind: "unreachable" | "limited" | "gone" | "other" = "other",
  ) {
    super(message);
  }
}

/** Fails with a RemoteFault, or with the reason of the signal. */
export async function fetchRemote(address: string, { megabytes, seconds, signal }: Limits): Promise<Blob> {
  const timeout = AbortSignal.timeout(seconds * 1000);
  const fail = (fault: RemoteFault): never => {
    signal?.throwIfAborted();
    throw timeout.aborted ? new RemoteFault("the server did not answer in time") : fault;
  };
  const response = await fetch(address, { ...anonymous, signal: signal ? either(signal, timeout) : timeout }).catch(
    () => fail(new RemoteFault("the server can't be reached", "unreachable")),
  );
  if (!response.ok) throw faultOf(response.status);

  let received = 0;
  const isPastLimit = (): boolean => received > megabytes * 1e6;
  const count = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      received += chunk.length;
      if (isPastLimit()) controller.error();
      else controller.enqueue(chunk);
    },
  });
  return new Response(response.body?.pipeThrough(count))
    .blob()
    .catch(() =>
      fail(new RemoteFault(isPastLimit() ? `it is past the limit of ${megabytes} MB` : "the connection broke off")),
    );
}

export function tooManyRequests(): RemoteFault {
  return new RemoteFault("the server has had too many requests; wait a minute", "limited");
}

export function hostOf(address: string): string {
  return URL.canParse(address) ? new URL(address).host : address;
}

function faultOf(status: number): RemoteFault {
  if (status === 429) return tooManyRequests();
  return new RemoteFault(`the server answered ${status}`, status === 404 || status === 410 ? "gone" : "other");
}

/** AbortSignal.any, which Safari lacks before 17.4. */
function either(...signals: AbortSignal[]): AbortSignal {
  const both = new AbortController();
  for (const signal of signals) {
    if (signal.aborted) both.abort();
    signal.addEventListener("abort", () => both.abort(), { signal: both.signal });
  }
  return both.signal;
}
