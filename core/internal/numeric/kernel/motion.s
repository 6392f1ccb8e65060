//go:build (wasm && go1.27) || amd64 || arm64

// The vector versions of the kernels that follow and apply motion.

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

#define ITEM  S0
#define ITEMS S1
#define OUT   S2
#define OWN   S3
#define OTHER S4
#define STEP  S5
#define BACK  S6 // minus STEP
#define COUNT S7
#define AT    S8
#define AT2   S9

// LENGTH is where a slice keeps its length.
#define LENGTH 8

#define GREYS(off, p, v) LOAD(off, p, v); WIDEN_LOW8(v, v)
// ACROSS and DOWN set v to the central differences of the row at OWN, and use V2.
#define ACROSS(v) MOVE(OWN, AT); ADD_CONST(-1, AT); GREYS(2, AT, v); GREYS(0, AT, V2); SUB16(v, V2, v)
#define DOWN(v) MOVE(OWN, AT); ADD(STEP, AT); GREYS(0, AT, v); MOVE(OWN, AT); ADD(BACK, AT); GREYS(0, AT, V2); SUB16(v, V2, v)
#define ADD_PRODUCTS(a, b, sums) DOT16(a, b, V2); ADD32(sums, V2, sums)
// PUT and PUT16 write the sum of a vector's lanes to the next field at OUT.
#define PUT(v) STORE_SUM32(v, OUT); ADD_CONST(4, OUT)
#define PUT16(v) CONST32(0x00010001, V2); DOT16(v, V2, v); PUT(v)
// SAMPLE sets v to the row at OTHER, moved on by the fraction in V3.
#define SAMPLE(v) \
	GREYS(0, OTHER, v); LEFT16(v, 4, v); GREYS(1, OTHER, V2); LEFT16(V2, 4, V2); \
	SUB16(V2, v, V2); SCALE_Q15(V2, V3, V2); ADD16(v, V2, v); ADD(STEP, OTHER)

// residuals keeps the sampled row above in V5, and the sums in V6 to V9.
TEXT ·residuals(SB), NOSPLIT, $0-8
	ENTER
	ARG(residualArgs_probes, ITEM); ARG(residualArgs_probes+LENGTH, ITEMS); ARG(residualArgs_out, OUT)
	ARG(residualArgs_stride, STEP); SET(0, BACK); SUB_ARG(residualArgs_stride, BACK)
	DO(probe)
		LOAD_INT32(Probe_A, ITEM, OWN); ADD_ARG(residualArgs_a, OWN)
		LOAD_INT32(Probe_B, ITEM, OTHER); ADD_ARG(residualArgs_b, OTHER)
		LOAD_INT32(Probe_X, ITEM, AT); SPLAT16(AT, V3); LOAD_INT32(Probe_Y, ITEM, AT); SPLAT16(AT, V4)
		CONST32(0, V6); COPY(V6, V7); COPY(V6, V8); COPY(V6, V9)
		SAMPLE(V5); SET(const_GreyPatch, COUNT)
		DO(row)
			SAMPLE(V1); SUB16(V1, V5, V0); SCALE_Q15(V0, V4, V0); ADD16(V5, V0, V0); COPY(V1, V5)
			GREYS(0, OWN, V1); LEFT16(V1, 4, V1); SUB16(V0, V1, V0)
			ADD16(V6, V0, V6); ADD_PRODUCTS(V0, V0, V7)
			ACROSS(V1); ADD_PRODUCTS(V0, V1, V8)
			DOWN(V1); ADD_PRODUCTS(V0, V1, V9)
			ADD(STEP, OWN)
		WHILE(COUNT, row)
		PUT16(V6); PUT(V7); PUT(V8); PUT(V9)
		ADD_CONST(Probe__size, ITEM)
	WHILE(ITEMS, probe)
	RET

TEXT ·gradients(SB), NOSPLIT, $0-8
	ENTER
	ARG(gradientArgs_corners, ITEM); ARG(gradientArgs_corners+LENGTH, ITEMS); ARG(gradientArgs_out, OUT)
	ARG(gradientArgs_stride, STEP); SET(0, BACK); SUB_ARG(gradientArgs_stride, BACK)
	DO(patch)
		LOAD_INT32(0, ITEM, OWN); ADD_ARG(gradientArgs_a, OWN)
		CONST32(0, V5); COPY(V5, V6); COPY(V5, V7); COPY(V5, V8); COPY(V5, V9)
		SET(const_GreyPatch, COUNT)
		DO(row)
			ACROSS(V0); DOWN(V1); ADD16(V5, V0, V5); ADD16(V6, V1, V6)
			ADD_PRODUCTS(V0, V0, V7); ADD_PRODUCTS(V0, V1, V8); ADD_PRODUCTS(V1, V1, V9)
			ADD(STEP, OWN)
		WHILE(COUNT, row)
		PUT16(V5); PUT16(V6); PUT(V7); PUT(V8); PUT(V9)
		ADD_CONST(4, ITEM)
	WHILE(ITEMS, patch)
	RET

// PHASE points AT2 at the weights for a coordinate.
#define PHASE(coordinate) MOVE(coordinate, AT2); SHIFT_RIGHT(3, AT2); MASK((const_phases-1)*phase__size, AT2); ADD_ARG(warpArgs_cubic, AT2)
// WEIGH sets two vectors to the four pixels at AT, times their row's weight.
#define WEIGH(row, low, high) \
	LOAD(0, AT, high); WIDEN_LOW8(high, low); WIDEN_HIGH8(high, high); \
	LOAD(phase_down+16*row, AT2, V4); MUL16(low, V4, low); MUL16(high, V4, high)
#define ADD_ROW(row) ADD(STEP, AT); WEIGH(row, V2, V3); ADD16(V0, V2, V0); ADD16(V1, V3, V1)
#define ADVANCE(field, coordinate) LOAD_INT32(field, ITEM, AT); ADD(AT, coordinate); MASK(0x7FFFFFFF, coordinate)

// warp keeps x in OWN, y in OTHER, and the last offset that may be read in BACK.
TEXT ·warp(SB), NOSPLIT, $0-8
	ENTER
	LOAD(warpArgs_right, ARGS, V5); CONST32(0x00100010, V6)
	ARG(warpArgs_runs, ITEM); ARG(warpArgs_runs+LENGTH, ITEMS); ARG(warpArgs_dst, OUT)
	ARG(warpArgs_src+Rows_Stride, STEP); ARG(warpArgs_last, BACK)
	DO(run)
		LOAD_INT32(Run_X, ITEM, OWN); LOAD_INT32(Run_Y, ITEM, OTHER); SET(const_RunLength, COUNT)
		DO(pixel)
			MOVE(OTHER, AT); SHIFT_RIGHT(15, AT); MUL(STEP, AT)
			MOVE(OWN, AT2); SHIFT_RIGHT(15, AT2); SHIFT_LEFT(2, AT2); ADD(AT2, AT)
			LOWER_TO(BACK, AT); ADD_ARG(warpArgs_src, AT)
			PHASE(OTHER); WEIGH(0, V0, V1); ADD_ROW(1); ADD_ROW(2); ADD_ROW(3)
			PHASE(OWN)
			LOAD(phase_across, AT2, V4); SCALE_Q15(V0, V4, V0); LOAD(phase_across+16, AT2, V4); SCALE_Q15(V1, V4, V1)
			ADD16(V0, V1, V0); SWIZZLE8(V0, V5, V1); ADD16(V0, V1, V0)
			ADD16(V0, V6, V0); RIGHT_SIGNED16(V0, 5, V0); NARROW16(V0, V0, V0); STORE_FIRST32(V0, OUT)
			ADVANCE(Run_StepX, OWN); ADVANCE(Run_StepY, OTHER); ADD_CONST(4, OUT)
		WHILE(COUNT, pixel)
		ADD_CONST(Run__size, ITEM)
	WHILE(ITEMS, run)
	RET

TEXT ·luma(SB), NOSPLIT, $0-8
	ENTER
	CONST32(0x00FF00FF, V3); CONST32(const_lumaRed+const_lumaBlue*65536, V4); CONST32(const_lumaGreen, V5); LOAD(lumaArgs_one, ARGS, V6)
	ARG(lumaArgs_src, OWN); ARG(lumaArgs_dst, OUT); ARG(lumaArgs_vectors, COUNT)
	DO(vector)
		LOAD(0, OWN, V0); RIGHT16(V0, 8, V1); AND(V0, V3, V0); DOT16(V0, V4, V0); ADD_PRODUCTS(V1, V5, V0)
		SWIZZLE8(V0, V6, V0); STORE_FIRST32(V0, OUT)
		ADD_CONST(16, OWN); ADD_CONST(4, OUT)
	WHILE(COUNT, vector)
	RET

// LIGHT sets v to half of the pixels in V0, changed by the gain in V5 times V3 less V1.
#define LIGHT(widen, v) \
	widen(V3, v); widen(V1, V9); SUB16(v, V9, v); LEFT16(v, 7, v); SCALE_Q15(v, V5, v); widen(V0, V9); ADD16(v, V9, v)

TEXT ·relight(SB), NOSPLIT, $0-8
	ENTER
	LOAD(lumaArgs_dead, ARGS, V4); LOAD(lumaArgs_gain, ARGS, V5); LOAD(lumaArgs_one, ARGS, V6); LOAD(lumaArgs_other, ARGS, V7)
	CONST32(-0x1000000, V8)
	ARG(lumaArgs_src, OWN); ARG(lumaArgs_dst, OUT); ARG(lumaArgs_vectors, COUNT)
	DO(vector)
		LOAD(0, OUT, V0); SWIZZLE8(V0, V7, V1); LOAD_SPLAT32(0, OWN, V2); SWIZZLE8(V2, V6, V2)
		SUB_FLOOR8(V2, V1, V3); SUB_FLOOR8(V3, V4, V3); SUB_FLOOR8(V1, V2, V1); SUB_FLOOR8(V1, V4, V1)
		LIGHT(WIDEN_LOW8, V2); LIGHT(WIDEN_HIGH8, V3)
		NARROW16(V2, V3, V0); OR(V0, V8, V0); STORE(V0, 0, OUT)
		ADD_CONST(4, OWN); ADD_CONST(16, OUT)
	WHILE(COUNT, vector)
	RET
