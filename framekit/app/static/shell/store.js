// What survives a reload.

export function remembered(key, otherwise) {
  try {
    return JSON.parse(localStorage.getItem(`framekit.${key}`)) ?? otherwise;
  } catch {
    return otherwise;
  }
}

export function remember(key, value) {
  let isKept = true;
  try {
    localStorage.setItem(`framekit.${key}`, JSON.stringify(value));
  } catch {
    isKept = false;
  }
  dispatchEvent(new CustomEvent("framekit:kept", { detail: { key, isKept } }));
}
