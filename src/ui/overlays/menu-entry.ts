/** A command in a menu. */
export interface MenuCommand {
  label: string;
  onAction: () => void;
  description?: string;
  shortcut?: string;
  /** Given, true or false, for a command that is one of several choices or a setting. */
  checked?: boolean;
  disabled?: boolean;
  danger?: boolean;
}

/** One line of a menu. A heading or a separator starts a new group. */
export type MenuEntry = MenuCommand | { heading: string } | "separator";

interface MenuGroup {
  heading?: string;
  commands: MenuCommand[];
}

/** The groups that a menu's headings and separators divide it into, without the empty ones. */
export function groupsOf(entries: readonly MenuEntry[]): MenuGroup[] {
  let group: MenuGroup = { commands: [] };
  const groups = [group];
  for (const entry of entries) {
    if (entry !== "separator" && "label" in entry) {
      group.commands.push(entry);
    } else {
      group = { heading: entry === "separator" ? undefined : entry.heading, commands: [] };
      groups.push(group);
    }
  }
  return groups.filter(({ commands }) => commands.length > 0);
}
