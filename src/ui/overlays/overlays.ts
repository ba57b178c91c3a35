export { DialogWindow } from "./DialogWindow";
export { MenuList } from "./MenuList";
export { PopoverPanel } from "./PopoverPanel";
