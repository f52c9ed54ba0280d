;; A small C-like module. Its allocator reuses the last block of the same size that was freed, leaves
;; rubbish in what it hands out, and grows the memory when it runs out.
(module
  (import "env" "memory" (memory 1 4096 SHARED))
  (global $top (mut i32) (i32.const 1024))
  (global $freed (mut i32) (i32.const 0))
  (global $live (export "live") (mut i32) (i32.const 0))

  ;; A block's size is in the word before it.
  (func $sizeOf (param $block i32) (result i32)
    (i32.load (i32.sub (local.get $block) (i32.const 4))))

  (func (export "malloc") (param $size i32) (result i32)
    (local $block i32) (local $end i32) (local $missing i32)
    (if (i32.gt_u (local.get $size) (i32.const 0x10000000)) (then (return (i32.const 0))))
    (block $found
      (if (local.tee $block (global.get $freed))
        (then (if (i32.eq (call $sizeOf (local.get $block)) (local.get $size))
          (then (global.set $freed (i32.const 0)) (br $found)))))
      (local.set $block (i32.and (i32.add (global.get $top) (i32.const 31)) (i32.const -16)))
      (local.set $end (i32.add (local.get $block) (local.get $size)))
      (local.set $missing
        (i32.sub (i32.add (i32.shr_u (local.get $end) (i32.const 16)) (i32.const 1)) (memory.size)))
      (if (i32.gt_s (local.get $missing) (i32.const 0))
        (then (if (i32.lt_s (memory.grow (local.get $missing)) (i32.const 0))
          (then (return (i32.const 0))))))
      (global.set $top (local.get $end))
      (i32.store (i32.sub (local.get $block) (i32.const 4)) (local.get $size)))
    (memory.fill (local.get $block) (i32.const 0xab) (local.get $size))
    (global.set $live (i32.add (global.get $live) (i32.const 1)))
    (local.get $block))

  (func (export "free") (param $block i32)
    (global.set $freed (local.get $block))
    (global.set $live (i32.sub (global.get $live) (i32.const 1))))

  ;; void scale(float *x, int n, float by)
  (func (export "scale") (param $x i32) (param $n i32) (param $by f32)
    (loop $next
      (if (local.get $n)
        (then
          (f32.store (local.get $x) (f32.mul (f32.load (local.get $x)) (local.get $by)))
          (local.set $x (i32.add (local.get $x) (i32.const 4)))
          (local.set $n (i32.sub (local.get $n) (i32.const 1)))
          (br $next))))))
