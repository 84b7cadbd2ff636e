export function mount(root) {
  return { receive() {} };
}
