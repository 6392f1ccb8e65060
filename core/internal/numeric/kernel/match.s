//go:build (wasm && go1.27) || amd64 || arm64

// The vector version of matchPortable.

#include "textflag.h"
#include "go_asm.h"
#ifdef GOARCH_wasm
#include "match_wasm.h"
#endif
#ifdef GOARCH_amd64
#include "match_amd64.h"
#endif
#ifdef GOARCH_arm64
#include "match_arm64.h"
#endif

#define PATCH     S0
#define MATCH     S1 // where the patch's match is kept
#define PATCHES   S2 // what is left of the run
#define LEAST     S3
#define CANDIDATE S4
#define FROM      S5
#define JUMP      S6
#define TRIES     S7
#define AT        S8
#define AT2       S9
#define ROWS      S10
#define COLUMNS   S11

// BOUND keeps the candidate within the source, whatever the caller has passed.
#define BOUND ARG(matchArgs_last, AT); LOWER_TO(AT, CANDIDATE)

// KEEP makes the candidate the match if its distance, in V0, is the least so far.
#define KEEP(further, barred) \
	SUM32(V0, AT); \
	IF_LESS(AT, LEAST, further); \
		MOVE(CANDIDATE, AT2); SHIFT_RIGHT(2, AT2); ADD_ARG(matchArgs_allowed, AT2); LOAD_BYTE(AT2, AT2); \
		IF_SET(AT2, barred); MOVE(AT, LEAST); STORE_INT32(CANDIDATE, MATCH); END_IF(barred); \
	END_IF(further)

// The steps of one patch. Each leaves a candidate.
#define EACH_PATCH \
	ARG(matchArgs_patches, PATCH); ADD_ARG(matchArgs_start, PATCH); \
	ARG(matchArgs_matches, MATCH); ADD_ARG(matchArgs_start, MATCH); \
	ARG(matchArgs_jumps, JUMP); ARG(matchArgs_length, PATCHES); \
	DO(patch); \
	SET(0x7FFFFFFF, LEAST); LOAD_INT32(0, MATCH, CANDIDATE); BOUND
#define CONTINUE(neighbour, shift) \
	MOVE(MATCH, AT); ADD_ARG(neighbour, AT); LOAD_INT32(0, AT, CANDIDATE); ADD_ARG(shift, CANDIDATE); BOUND
#define EACH_JUMP \
	LOAD_INT32(0, MATCH, FROM); ARG(matchArgs_tries, TRIES); \
	DO(jump); \
	LOAD_INT32(0, JUMP, CANDIDATE); ADD(FROM, CANDIDATE); \
	MOVE(CANDIDATE, AT); SUB_ARG(matchArgs_span, AT); LOWER_TO(AT, CANDIDATE); BOUND
#define NEXT_JUMP ADD_CONST(4, JUMP); WHILE(TRIES, jump)
#define NEXT_PATCH \
	ADD_TO_ARG(LEAST, matchArgs_sum); ADD_ARG(matchArgs_step, PATCH); ADD_ARG(matchArgs_step, MATCH); \
	WHILE(PATCHES, patch)

// APART sets out to the absolute differences of a vector from the one at AT, and SQUARES adds the
// squares of such, where the mask in V4 allows, to V0.
#define APART(own, out) LOAD(0, AT, V1); SUB_FLOOR8(own, V1, out); SUB_FLOOR8(V1, own, V1); OR(out, V1, out)
#define SQUARES(v) \
	AND(v, V4, v); WIDEN_LOW8(v, V1); WIDEN_HIGH8(v, v); \
	DOT16(V1, V1, V1); DOT16(v, v, v); ADD32(V1, v, V1); ADD32(V0, V1, V0)

// DISTANCE3 has the rows of the patch in V5 to V7, the source in COLUMNS and its stride in ROWS.
#define DISTANCE3 \
	CONST32(0, V0); MOVE(CANDIDATE, AT); ADD(COLUMNS, AT); APART(V5, V2); SQUARES(V2); \
	ADD(ROWS, AT); APART(V6, V2); SQUARES(V2); \
	ADD(ROWS, AT); APART(V7, V2); SQUARES(V2)

TEXT ·match3(SB), NOSPLIT, $0-8
	ENTER
	LOAD(matchArgs_mask, ARGS, V4); ARG(matchArgs_source+Rows_Stride, ROWS); ARG(matchArgs_source, COLUMNS)
	EACH_PATCH
		MOVE(PATCH, AT); LOAD(0, AT, V5)
		ADD_ARG(matchArgs_patches+Rows_Stride, AT); LOAD(0, AT, V6)
		ADD_ARG(matchArgs_patches+Rows_Stride, AT); LOAD(0, AT, V7)
		DISTANCE3; KEEP(further1, barred1)
		CONTINUE(matchArgs_beside, matchArgs_step); DISTANCE3; KEEP(further2, barred2)
		CONTINUE(matchArgs_beyond, matchArgs_down); DISTANCE3; KEEP(further3, barred3)
		EACH_JUMP
			DISTANCE3; KEEP(further4, barred4)
		NEXT_JUMP
	NEXT_PATCH
	RET

// DISTANCE goes down a patch in columns one vector wide, the last and partial one first.
#define DISTANCE(column, row) \
	CONST32(0, V0); LOAD(matchArgs_mask, ARGS, V4); ARG(matchArgs_vectors, COLUMNS); \
	DO(column); \
		MOVE(COLUMNS, AT); ADD_CONST(-1, AT); SHIFT_LEFT(4, AT); MOVE(AT, AT2); \
		ADD(CANDIDATE, AT); ADD_ARG(matchArgs_source, AT); ADD(PATCH, AT2); ARG(matchArgs_rows, ROWS); \
		DO(row); \
			LOAD(0, AT2, V3); APART(V3, V2); SQUARES(V2); \
			ADD_ARG(matchArgs_source+Rows_Stride, AT); ADD_ARG(matchArgs_patches+Rows_Stride, AT2); \
		WHILE(ROWS, row); \
		COPY(V5, V4); \
	WHILE(COLUMNS, column)

TEXT ·matchAny(SB), NOSPLIT, $0-8
	ENTER
	CONST32(-1, V5)
	EACH_PATCH
		DISTANCE(column1, row1); KEEP(further1, barred1)
		CONTINUE(matchArgs_beside, matchArgs_step); DISTANCE(column2, row2); KEEP(further2, barred2)
		CONTINUE(matchArgs_beyond, matchArgs_down); DISTANCE(column3, row3); KEEP(further3, barred3)
		EACH_JUMP
			DISTANCE(column4, row4); KEEP(further4, barred4)
		NEXT_JUMP
	NEXT_PATCH
	RET
