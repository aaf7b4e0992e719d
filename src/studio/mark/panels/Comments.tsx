// A question's comments. An answer holds only their ids, so an edit reaches everyone who has one.
import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { ValueOf } from "../../../marking/journal/entry.ts";
import type { AnswerView, CommentView } from "../../../marking/review/views.ts";
import { say } from "../../../wording/studio/mark.ts";
import { Field, Form, KeyButton, numberIn, short, textIn, useInput, Warning } from "../controls.tsx";
import { type Edit, newId } from "../history.ts";
import type { Marking } from "../marking.ts";
import { withCommentToggled } from "../marks.ts";

const KEYS = [..."asdgjklqer"];

type Comment = ValueOf<"comment">;
type Props = { view: AnswerView; marking: Marking };

const signed = (points: number) =>
  points === 0 ? "" : `${points < 0 ? "−" : "+"}${short(Math.abs(points))}`;

/** Gives the comment or takes it away, in one step with the edits before it. */
async function toggle({ view, marking }: Props, id: string, ...before: Edit[]): Promise<void> {
  if (view.isDisputed) return marking.tell(say("chooseMarkFirst"));
  marking.keepsTyping = false;
  const value = withCommentToggled(view.decision, id);
  await marking.decide(...before, { kind: "mark", about: view.id, before: view.standing, value });
  marking.tell(say("commentSaved"));
  await marking.reshow();
}

interface EditorProps {
  marking: Marking;
  first: Comment;
  save(comment: Comment): unknown;
  /** The further buttons of a comment that exists. */
  children?: ComponentChildren;
}

function Editor({ marking, first, save, children }: EditorProps) {
  const [text, points] = [useInput(), useInput()];
  const isNew = !children;
  const submit = () => {
    const comment = { ...first, text: textIn(text), points: numberIn(textIn(points) || "0") };
    if (!comment.text) return marking.tell(say("commentEmpty"));
    return Number.isNaN(comment.points) ? marking.tell(say("commentNumber")) : save(comment);
  };
  return (
    <Form submit={submit}>
      <div class="mark-row">
        <Field
          press={isNew ? "c" : undefined}
          label={say(isNew ? "newComment" : "sharedComment")}
          input={text}
          isActive={!isNew}
          isWide
          attributes={{ defaultValue: first.text, maxLength: 2000, spellcheck: true }}
        />
        <Field
          label={say("commentPoints")}
          input={points}
          attributes={{ defaultValue: first.points ? short(first.points) : "", placeholder: "-0.5" }}
        />
      </div>
      {!isNew && (
        <KeyButton work={submit} class="plain">
          {say("save")}
        </KeyButton>
      )}
      {children}
    </Form>
  );
}

function CommentRow({ comment, press, ...props }: Props & { comment: CommentView; press?: string }) {
  const { view, marking } = props;
  const { id, decisions, uses } = comment;
  const [isEdited, setEdited] = useState(false);
  const change = async (value: Comment | null) => {
    await marking.decide({ kind: "comment", about: id, value, before: comment });
    marking.tell(say(value ? "commentChanged" : "commentDeleted", { n: uses }));
    await marking.reshow();
  };
  const [decision, rival] = decisions;
  if (!decision || rival)
    return (
      <Warning>
        {say("commentConflict")}
        {decisions.map(({ marker, value }) => (
          <KeyButton work={() => change(value)}>
            {say("keep", { marker, what: `${value.text} ${signed(value.points)}` })}
          </KeyButton>
        ))}
      </Warning>
    );
  if (isEdited)
    return (
      <Editor marking={marking} first={decision.value} save={change}>
        <KeyButton work={() => change(null)} class="plain danger">
          {say("delete")}
        </KeyButton>
        <KeyButton work={() => setEdited(false)} class="plain">
          {say("cancel")}
        </KeyButton>
      </Editor>
    );
  const { text, points } = decision.value;
  return (
    <>
      <KeyButton
        press={press}
        work={() => toggle(props, id)}
        aria-pressed={view.decision.comments.includes(id)}
      >
        <bdi>{text}</bdi>
        {view.decision.included?.includes(id) ? (
          <s title={say("commentIncluded")}>{signed(points)}</s>
        ) : (
          <b>{signed(points)}</b>
        )}
        <small>×{uses}</small>
      </KeyButton>
      <KeyButton work={() => setEdited(true)} class="plain">
        {say("edit")}
      </KeyButton>
    </>
  );
}

export function Comments(props: Props) {
  const { marking } = props;
  const { comments } = marking.overview;
  const add = (value: Comment) => {
    const id = newId();
    return toggle(props, id, { kind: "comment", about: id, value, before: { heads: [], decisions: [] } });
  };
  return (
    <div class="mark-group">
      <h3>{say("comments")}</h3>
      {comments.length > 0 && (
        <ul class="mark-comments">
          {comments.map((comment, index) => (
            <li key={comment.id}>
              <CommentRow {...props} comment={comment} press={KEYS[index]} />
            </li>
          ))}
        </ul>
      )}
      <Editor marking={marking} first={{ pile: marking.queue, text: "", points: 0 }} save={add} />
    </div>
  );
}
