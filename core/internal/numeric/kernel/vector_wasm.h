// The instructions of vector.s, for WebAssembly. The last operand is the destination.

#define ARGS R0
#define S0 R1
#define S1 R2
#define S2 R3
#define S3 R4
#define S4 R5
#define S5 R6
#define S6 R7
#define S7 R8
#define S8 R9
#define S9 R10

// Scalars. A loop runs at least once and counts its register down to zero.
#define ENTER                  MOVD args+0(FP), ARGS
#define ARG(field, r)          Get ARGS; I32WrapI64; I64Load $(field); Set r
#define MOVE(a, r)             Get a; Set r
#define ADD(a, r)              Get r; Get a; I64Add; Set r
#define ADD_CONST(n, r)        Get r; I64Const $(n); I64Add; Set r
#define ADD_ARG(field, r)      Get r; Get ARGS; I32WrapI64; I64Load $(field); I64Add; Set r
#define MUL(a, r)              Get r; Get a; I64Mul; Set r
#define SHIFT_LEFT(n, r)       Get r; I64Const $(n); I64Shl; Set r
#define SHIFT_RIGHT(n, r)      Get r; I64Const $(n); I64ShrU; Set r
#define MASK(n, r)             Get r; I64Const $(n); I64And; Set r
#define LOAD_INT32(off, p, r)  Get p; I32WrapI64; I64Load32U $(off); Set r
#define DO(label)              Loop
#define WHILE(n, label)        Get n; I64Const $-1; I64Add; Tee n; I32WrapI64; BrIf $0; End

// Vectors and memory. The assembler drops the offset of a V128Store, so STORE adds it.
#define LOAD(off, p, v)        Get p; I32WrapI64; V128Load $(off); Set v
#define STORE(v, off, p)       Get p; I32WrapI64; I32Const $(off); I32Add; Get v; V128Store $0
#define STORE_FIRST32(v, p)    Get p; I32WrapI64; Get v; I32x4ExtractLane $0, $0; I32Store $0
#define LOAD_SPLAT16(p, v)     Get p; I32WrapI64; I32Load16U $0; I16x8Splat; Set v
#define LOAD_SPLAT32(off, p, v) Get p; I32WrapI64; I32Load $(off); I32x4Splat; Set v
#define SPLAT16(r, v)          Get r; I32WrapI64; I16x8Splat; Set v
#define CONST32(n, v)          I32Const $(n); I32x4Splat; Set v
#define COPY(a, v)             Get a; Set v

// With one operand, I32x4ExtractLane reads lane 0 whatever it is told.
#define STORE_SUM32(v, p) \
	Get p; I32WrapI64; \
	Get v; I32x4ExtractLane $0, $0; Get v; I32x4ExtractLane $0, $1; I32Add; \
	Get v; I32x4ExtractLane $0, $2; Get v; I32x4ExtractLane $0, $3; I32Add; \
	I32Add; I32Store $0

// Lanes. The number in a name is the width of a lane of the operands.
#define BINARY(op, a, b, v)    Get a; Get b; op; Set v
#define SHIFT(op, a, n, v)     Get a; I32Const $(n); op; Set v
#define AND(a, b, v)           BINARY(V128And, a, b, v)
#define OR(a, b, v)            BINARY(V128Or, a, b, v)
#define SUB_FLOOR8(a, b, v)    BINARY(I8x16SubSatU, a, b, v)
#define SWIZZLE8(a, index, v)  BINARY(I8x16Swizzle, a, index, v)
#define WIDEN_LOW8(a, v)       Get a; I16x8ExtendLowI8x16U; Set v
#define WIDEN_HIGH8(a, v)      Get a; I16x8ExtendHighI8x16U; Set v
#define ADD16(a, b, v)         BINARY(I16x8Add, a, b, v)
#define SUB16(a, b, v)         BINARY(I16x8Sub, a, b, v)
#define MUL16(a, b, v)         BINARY(I16x8Mul, a, b, v)
#define SCALE_Q15(a, b, v)     BINARY(I16x8Q15MulrSatS, a, b, v)
#define DOT16(a, b, v)         BINARY(I32x4DotI16x8S, a, b, v)
#define NARROW16(a, b, v)      BINARY(I8x16NarrowI16x8U, a, b, v)
#define LEFT16(a, n, v)        SHIFT(I16x8Shl, a, n, v)
#define RIGHT16(a, n, v)       SHIFT(I16x8ShrU, a, n, v)
#define RIGHT_SIGNED16(a, n, v) SHIFT(I16x8ShrS, a, n, v)
#define ADD32(a, b, v)         BINARY(I32x4Add, a, b, v)
#define MAX32(a, b, v)         BINARY(I32x4MaxU, a, b, v)
#define NARROW32(a, b, v)      BINARY(I16x8NarrowI32x4S, a, b, v)
#define RIGHT_SIGNED32(a, n, v) SHIFT(I32x4ShrS, a, n, v)
