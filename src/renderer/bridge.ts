import type { Answer, Bridge, Payload, RequestName } from '../preload/contract.ts';

declare global {
  interface Window {
    readonly bridge: Bridge;
  }
}

export const { bridge } = window;

/** Asks the main process, and throws its refusal. */
export async function request<Name extends RequestName>(
  name: Name,
  ...[payload]: Payload<Name> extends undefined ? [] : [Payload<Name>]
): Promise<Answer<Name>> {
  const result = await bridge.request(name, payload as Payload<Name>);
  if (!result.ok) throw new Error(result.message);
  return result.value;
}
