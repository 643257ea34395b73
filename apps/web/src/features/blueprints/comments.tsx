import { useState } from 'react';
import { graphql } from '@/generated';
import { formatDateTime, issueAt, nodesOf, useAction, useData } from '@/lib';
import { Button, Form, Loaded, Row, Stack, Text, TextField } from '@/ui';
import styles from './blueprints.module.css';
import { t } from './nl.ts';

const THREAD = graphql(`
  query Thread($id: ID!, $before: String) {
    blueprint(id: $id) {
      comments(last: 50, before: $before) {
        edges { node { id text createdAt author { name } } }
        pageInfo { hasPreviousPage startCursor }
      }
    }
  }
`);

const COMMENT = graphql(`
  mutation CommentOnBlueprint($id: ID!, $text: String!) {
    commentOnBlueprint(id: $id, text: $text) {
      __typename
      ... on Error { message }
      ... on InputError { issues { path message } }
    }
  }
`);

export function Comments({ id, canComment }: { id: string; canComment: boolean }) {
  const [text, setText] = useState('');
  const comment = useAction(COMMENT);
  async function send() {
    if (!comment.pending && (await comment.run({ id, text }))) setText('');
  }
  return (
    <Stack>
      <Thread id={id} before={null} />
      {canComment && (
        <Form onSubmit={send}>
          <TextField
            label={t('Add a comment')}
            description={t('Leave out anything about a patient.')}
            rows={2}
            value={text}
            onChange={setText}
            error={issueAt(comment.failure, 'text') ?? comment.failure?.message}
          />
          <Row justify="end">
            <Button type="submit" isPending={comment.pending}>
              {t('Comment')}
            </Button>
          </Row>
        </Form>
      )}
    </Stack>
  );
}

/** One page of comments, with the earlier pages above it on request. */
function Thread({ id, before }: { id: string; before: string | null }) {
  const [expanded, setExpanded] = useState(false);
  return (
    <Loaded query={useData(THREAD, { id, before })}>
      {({ blueprint }) => {
        const comments = nodesOf(blueprint?.comments);
        const earlier =
          blueprint?.comments.pageInfo.hasPreviousPage && blueprint.comments.pageInfo.startCursor;
        if (comments.length === 0) return <Text>{t('No comments yet.')}</Text>;
        return (
          <>
            {earlier &&
              (expanded ? (
                <Thread id={id} before={earlier} />
              ) : (
                <Button onPress={() => setExpanded(true)}>{t('Show earlier comments')}</Button>
              ))}
            <ol className={styles.thread}>
              {comments.map(({ id, author, createdAt, text }) => (
                <li key={id}>
                  <strong>{author.name}</strong> <Text small>{formatDateTime(createdAt)}</Text>
                  <p className={styles.typed}>{text}</p>
                </li>
              ))}
            </ol>
          </>
        );
      }}
    </Loaded>
  );
}
