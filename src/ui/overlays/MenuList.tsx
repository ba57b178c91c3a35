import { Check } from "lucide-react";
import type { RefObject } from "react";
import { flushSync } from "react-dom";
import { Header, Keyboard, Menu, MenuItem, MenuSection, Popover, Text } from "react-aria-components";
import { classes } from "../browser/classes";
import { groupsOf, type MenuCommand, type MenuEntry } from "./menu-entry";
import styles from "./overlays.module.css";

interface MenuListProps {
  items: readonly MenuEntry[];
  opener: RefObject<HTMLElement | null>;
  openerId: string;
  startAt: "first" | "last" | undefined;
  onClose: () => void;
}

/** An open menu, under its button. */
export function MenuList({ items, opener, openerId, startAt, onClose }: MenuListProps) {
  // The focus goes back first, so that a command can move it on, and a dialog that it opens can return it.
  function choose({ onAction }: MenuCommand) {
    flushSync(onClose);
    opener.current?.focus();
    onAction();
  }

  return (
    <Popover
      isOpen
      onOpenChange={onClose}
      triggerRef={opener}
      aria-labelledby={openerId}
      placement="bottom start"
      offset={4}
      className={styles.floating}
    >
      {/* oxlint-disable-next-line jsx-a11y/no-autofocus -- A menu takes the focus when it opens. */}
      <Menu aria-labelledby={openerId} autoFocus={startAt ?? true} shouldFocusWrap className={styles.menu}>
        {groupsOf(items).map(({ heading, commands }, group) => {
          const idOf = (index: number) => `${group}.${index}`;
          const checkable = commands.some(({ checked }) => checked !== undefined);
          return (
            <MenuSection
              key={group}
              className={styles.group}
              selectionMode={checkable ? "multiple" : "none"}
              selectedKeys={commands.flatMap(({ checked }, index) => (checked ? [idOf(index)] : []))}
            >
              {heading && <Header className={styles.heading}>{heading}</Header>}
              {commands.map((command, index) => (
                <Command
                  key={index}
                  id={idOf(index)}
                  command={command}
                  checkable={checkable}
                  onChoose={choose}
                />
              ))}
            </MenuSection>
          );
        })}
      </Menu>
    </Popover>
  );
}

interface CommandProps {
  id: string;
  command: MenuCommand;
  checkable: boolean;
  onChoose: (command: MenuCommand) => void;
}

function Command({ id, command, checkable, onChoose }: CommandProps) {
  return (
    <MenuItem
      id={id}
      textValue={command.label}
      isDisabled={command.disabled}
      className={classes(styles.command, command.danger && styles.danger)}
      onAction={() => onChoose(command)}
    >
      {checkable && <span className={styles.check}>{command.checked && <Check aria-hidden />}</span>}
      <span className={styles.words}>
        <Text slot="label">{command.label}</Text>
        {command.description && (
          <Text slot="description" className={styles.aside}>
            {command.description}
          </Text>
        )}
      </span>
      {command.shortcut && <Keyboard className={styles.shortcut}>{command.shortcut}</Keyboard>}
    </MenuItem>
  );
}
