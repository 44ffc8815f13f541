// A link in a pane. Like one in the output, it shows its target before it opens or sends.
import { type MouseEvent, type ReactNode, useState } from 'react';
import type { SessionProps } from '../app/feature';
import { askAndFollow, type LinkChoice, LONGEST_SHOWN_TARGET, linkChoices, linkMenuItem } from '../output/links';
import { Menu } from '../ui/menu';

export function PaneLink({ sessionId, uri, children }: SessionProps & { uri: string; children: ReactNode }) {
  const choices = linkChoices(sessionId, uri);
  if (choices.length <= 1) return choices[0] ? <DirectLink choice={choices[0]}>{children}</DirectLink> : children;
  return (
    <Menu items={choices.map(linkMenuItem)}>
      {/* biome-ignore lint/a11y/useSemanticElements: a button element would not wrap with the text around it. */}
      <span className="pane-link" role="button" tabIndex={0}>
        {children}
      </span>
    </Menu>
  );
}

function DirectLink({ choice, children }: { choice: LinkChoice; children: ReactNode }) {
  // The edge of the pane at which the target shows, once the player has pointed at the link or tabbed to it.
  const [tipEdge, setTipEdge] = useState<'top' | 'bottom'>();
  const hide = () => setTipEdge(undefined);
  const follow = () =>
    tipEdge && choice.label.length <= LONGEST_SHOWN_TARGET ? choice.follow() : askAndFollow(choice);
  // A link that scrolls in under a pointer at rest was not pointed at.
  const point = ({ movementX, movementY, currentTarget }: MouseEvent<HTMLElement>) =>
    (movementX || movementY) && setTipEdge(farEdge(currentTarget));
  return (
    <>
      {/* biome-ignore lint/a11y/useSemanticElements: most targets are commands, which no href can hold. */}
      <span
        className="pane-link"
        role="link"
        tabIndex={0}
        aria-description={choice.label}
        onMouseMove={point}
        onMouseLeave={hide}
        onMouseDown={(event) => event.preventDefault()}
        onFocus={({ currentTarget }) => setTipEdge(farEdge(currentTarget))}
        onBlur={hide}
        onClick={follow}
        onKeyDown={(event) => {
          if (event.key !== 'Enter') return;
          event.preventDefault();
          follow();
        }}
      >
        {children}
      </span>
      {tipEdge && (
        <span className="output-tip link" role="tooltip" style={{ [tipEdge]: 0 }}>
          {choice.label}
        </span>
      )}
    </>
  );
}

function farEdge(link: HTMLElement): 'top' | 'bottom' {
  const { top, height } = link.closest('.pane-body')!.getBoundingClientRect();
  return link.getBoundingClientRect().top > top + height / 2 ? 'top' : 'bottom';
}
