(** * Linear programs over the rationals, and a verified checker of certificates

    Part 1 says what the claims mean, and is all that a reader must agree with.
    Part 2 is the checker, and part 3 proves it sound. *)

Require Import Bool List QArith Lqa.
Import ListNotations.

(** * 1. Meaning *)

Definition var := positive.
Definition form := list (Q * var).

Fixpoint value (f : form) (x : var -> Q) : Q :=
  match f with [] => 0 | (a, j) :: f => a * x j + value f x end.

Inductive limit := Infinite | Finite (q : Q).
Record range := between { lower : limit; upper : limit }.

Definition holds (l : limit) (P : Q -> Prop) : Prop :=
  match l with Infinite => True | Finite q => P q end.

Definition within (r : range) (t : Q) : Prop :=
  holds (lower r) (fun a => a <= t) /\ holds (upper r) (fun b => t <= b).

Inductive direction := Maximize | Minimize.

Record lp := {
  sense : direction;
  costs : form;
  constant : Q;
  rows : list (form * range);
  bounds : list (var * range)
}.

Definition feasible (P : lp) (x : var -> Q) : Prop :=
  (forall f r, In (f, r) (rows P) -> within r (value f x)) /\
  (forall j r, In (j, r) (bounds P) -> within r (x j)).

Definition objective (P : lp) (x : var -> Q) : Q := value (costs P) x + constant P.

Definition better (P : lp) (a b : Q) : Prop :=
  match sense P with Maximize => b < a | Minimize => a < b end.

Definition optimal (P : lp) (v : Q) : Prop :=
  (exists x, feasible P x /\ objective P x == v) /\
  (forall x, feasible P x -> ~ better P (objective P x) v).

Definition infeasible (P : lp) : Prop := forall x, ~ feasible P x.

Definition unbounded (P : lp) : Prop :=
  forall v, exists x, feasible P x /\ better P (objective P x) v.

(** * 2. The checker

    Points and multipliers come as integers over one denominator. All other
    denominators are then short, and [add] keeps them so without any gcd. *)

Definition add (p q : Q) : Q :=
  let k := (QDen q / QDen p)%Z in
  if (k * QDen p =? QDen q)%Z then (k * Qnum p + Qnum q) # Qden q else p + q.

Fixpoint evaluate (f : form) (x : var -> Q) : Q :=
  match f with [] => 0 | (a, j) :: f => add (a * x j) (evaluate f x) end.

Fixpoint lookup {A} (default : A) (l : list (var * A)) (j : var) : A :=
  match l with
  | [] => default
  | (k, a) :: l => if (j =? k)%positive then a else lookup default l j
  end.

Definition vector := list (var * Q).
Definition entry : vector -> var -> Q := lookup 0.
Definition less (a b : Q) : bool := negb (Qle_bool b a).
Definition sign (P : lp) : Q := match sense P with Maximize => 1 | Minimize => -1 end.

Definition holdsb (l : limit) (p : Q -> bool) : bool :=
  match l with Infinite => true | Finite q => p q end.

(** [test] accepts the value of every row and every bounded variable at [v]. *)
Definition everywhere (P : lp) (v : vector) (test : range -> Q -> bool) : bool :=
  forallb (fun '(f, r) => test r (evaluate f (entry v))) (rows P) &&
  forallb (fun '(j, r) => test r (entry v j)) (bounds P).

Definition is_point (P : lp) (x : vector) (d : positive) : bool :=
  everywhere P x (fun r t =>
    holdsb (lower r) (fun a => Qle_bool a ((1 # d) * t)) &&
    holdsb (upper r) (fun b => Qle_bool ((1 # d) * t) b)).

Definition is_ray (P : lp) (ray : vector) : bool :=
  everywhere P ray (fun r t =>
    holdsb (lower r) (fun _ => Qle_bool 0 t) && holdsb (upper r) (fun _ => Qle_bool t 0)).

(** [rest] plus the greatest value of [w * t] for [t] in the range. *)
Definition plus_greatest (w : Q) (r : range) (rest : limit) : limit :=
  if Qeq_bool w 0 then rest else
  match (if Qle_bool 0 w then upper r else lower r), rest with
  | Finite t, Finite b => Finite (add (t * w) b)
  | _, _ => Infinite
  end.

Fixpoint insert (a : Q) (j : var) (f : form) : form :=
  match f with
  | [] => [(a, j)]
  | (b, k) :: f => if (j =? k)%positive then (add a b, k) :: f else (b, k) :: insert a j f
  end.

(** The form [w * f + g]. *)
Definition combine (w : Q) (f g : form) : form :=
  if Qeq_bool w 0 then g else fold_right (fun '(a, j) => insert (a * w) j) g f.

Fixpoint by_bounds (P : lp) (c : form) : limit :=
  match c with
  | [] => Finite 0
  | (w, j) :: c =>
      plus_greatest w (lookup (between Infinite Infinite) (bounds P) j) (by_bounds P c)
  end.

(** xi(y, c), an upper limit for the form [c]: each row bounds its multiple of
    itself, and the variables' bounds see to what is left. *)
Fixpoint xi (P : lp) (rs : list (form * range)) (y : list Q) (c : form) : limit :=
  match rs, y with
  | (f, r) :: rs, w :: y => plus_greatest w r (xi P rs y (combine (- w) f c))
  | _, _ => by_bounds P c
  end.

Definition satisfies (l : limit) (p : Q -> bool) : bool :=
  match l with Infinite => false | Finite q => p q end.

(** The point is [x / d], and the multipliers are [y / e]. *)
Definition check_optimal (P : lp) (v : Q) (x : vector) (d : positive)
    (y : list Q) (e : positive) : bool :=
  let s := sign P * (Zpos e # 1) in
  is_point P x d &&
  Qeq_bool ((1 # d) * evaluate (costs P) (entry x) + constant P) v &&
  satisfies (xi P (rows P) (map (Qmult (sign P)) y) (combine s (costs P) []))
    (fun b => Qeq_bool b (s * (v - constant P))).

Definition check_infeasible (P : lp) (y : list Q) : bool :=
  satisfies (xi P (rows P) y []) (fun b => less b 0).

Definition check_crossed (P : lp) : bool :=
  existsb (fun r => satisfies (lower r) (fun a => satisfies (upper r) (fun b => less b a)))
    (map snd (rows P) ++ map snd (bounds P)).

Definition check_unbounded (P : lp) (x : vector) (d : positive) (ray : vector) : bool :=
  is_point P x d && is_ray P ray && less 0 (sign P * evaluate (costs P) (entry ray)).

(** * 3. Soundness *)

Lemma add_ok p q : add p q == p + q.
Proof.
  unfold add. destruct (Z.eqb_spec (QDen q / QDen p * QDen p) (QDen q)) as [E|]; [|reflexivity].
  unfold Qeq; simpl. rewrite Pos2Z.inj_mul.
  revert E. generalize (QDen q / QDen p)%Z. intros k <-. ring.
Qed.

Lemma evaluate_ok f x : evaluate f x == value f x.
Proof. induction f as [|[a j] f IH]; simpl; [|rewrite add_ok, IH]; reflexivity. Qed.

Lemma less_ok a b : less a b = true -> a < b.
Proof.
  unfold less. intro H. apply Qnot_le_lt. rewrite <- Qle_bool_iff.
  now destruct (Qle_bool b a).
Qed.

(** Turns the checker's booleans into facts. *)
Ltac facts := repeat match goal with
  | H : _ && _ = true |- _ => apply andb_prop in H as [? ?]
  | H : Qle_bool _ _ = true |- _ => apply Qle_bool_iff in H
  | H : Qeq_bool _ _ = true |- _ => apply Qeq_bool_iff in H
  | H : less _ _ = true |- _ => apply less_ok in H
  end.

(** The point [k * x + t * r]. *)
Definition mix (k : Q) (x : vector) (t : Q) (r : vector) : var -> Q :=
  fun j => k * entry x j + t * entry r j.

Lemma value_mix f k x t r :
  value f (mix k x t r) == k * evaluate f (entry x) + t * evaluate f (entry r).
Proof.
  rewrite !evaluate_ok. induction f as [|[a j] f IH]; simpl; [|rewrite IH; unfold mix]; ring.
Qed.

Lemma everywhere_ok P v test : everywhere P v test = true ->
  (forall f r, In (f, r) (rows P) -> test r (evaluate f (entry v)) = true) /\
  (forall j r, In (j, r) (bounds P) -> test r (entry v j) = true).
Proof.
  intro H. apply andb_prop in H as [R B]. rewrite forallb_forall in R, B.
  split; intros ? ? I; [exact (R _ I) | exact (B _ I)].
Qed.

(** Moving from a feasible point along a ray, or not at all, stays feasible. *)
Lemma mix_feasible P x d t ray :
  is_point P x d = true -> t == 0 \/ 0 <= t /\ is_ray P ray = true ->
  feasible P (mix (1 # d) x t ray).
Proof.
  intros X R. apply everywhere_ok in X as [Xr Xb].
  destruct R as [T|[T R]]; [|apply everywhere_ok in R as [Rr Rb]]; split; intros f r I.
  1, 3: specialize (Xr _ _ I); try specialize (Rr _ _ I);
    pose proof (value_mix f (1 # d) x t ray).
  3, 4: specialize (Xb _ _ I); try specialize (Rb _ _ I); unfold mix.
  all: unfold within; destruct (lower r), (upper r); simpl in *; facts; split; trivial.
  all: generalize dependent (1 # d); intros; nra.
Qed.

Lemma plus_greatest_ok w r rest t u :
  within r t -> holds rest (Qle u) -> holds (plus_greatest w r rest) (Qle (w * t + u)).
Proof.
  unfold plus_greatest. intros [L U] H.
  destruct (Qeq_bool w 0) eqn:Z; [destruct rest; simpl in *; facts; trivial; nra|].
  destruct (Qle_bool 0 w) eqn:S; [|assert (w < 0) by (apply less_ok; unfold less; now rewrite S)].
  - destruct (upper r), rest; simpl in *; trivial. facts. rewrite add_ok. nra.
  - destruct (lower r), rest; simpl in *; trivial. rewrite add_ok. nra.
Qed.

Lemma insert_ok a j f x : value (insert a j f) x == a * x j + value f x.
Proof.
  induction f as [|[b k] f IH]; simpl; [ring|].
  destruct (Pos.eqb_spec j k); subst; simpl; [rewrite add_ok | rewrite IH]; ring.
Qed.

Lemma combine_ok w f g x : value (combine w f g) x == w * value f x + value g x.
Proof.
  unfold combine. destruct (Qeq_bool w 0) eqn:Z; [facts; rewrite Z; ring|].
  induction f as [|[a j] f IH]; simpl; [|rewrite insert_ok, IH]; ring.
Qed.

Lemma by_bounds_ok P x c : feasible P x -> holds (by_bounds P c) (Qle (value c x)).
Proof.
  intros [_ B]. induction c as [|[w j] c IH]; simpl; [lra|].
  apply plus_greatest_ok; trivial. clear IH.
  induction (bounds P) as [|[k r] l IH]; simpl in *; [now split|].
  destruct (Pos.eqb_spec j k); subst; auto.
Qed.

(** Weak duality. *)
Lemma xi_ok P x : feasible P x ->
  forall rs, incl rs (rows P) -> forall y c, holds (xi P rs y c) (Qle (value c x)).
Proof.
  intros F. induction rs as [|[f r] rs IH]; intros I [|w y] c; try now apply by_bounds_ok.
  apply incl_cons_inv in I as [Here Rest]. simpl.
  pose proof (plus_greatest_ok w r _ _ _ (proj1 F _ _ Here) (IH Rest y (combine (- w) f c))) as H.
  destruct (plus_greatest _ _ _); simpl in *; trivial. rewrite combine_ok in H. lra.
Qed.

Lemma bounded P x y c p : feasible P x -> satisfies (xi P (rows P) y c) p = true ->
  exists b, value c x <= b /\ p b = true.
Proof.
  intros F S. pose proof (xi_ok P x F _ (incl_refl _) y c).
  destruct (xi _ _ _ _); [discriminate | eauto].
Qed.

Theorem optimal_sound P v x d y e : check_optimal P v x d y e = true -> optimal P v.
Proof.
  unfold check_optimal. intro H.
  apply andb_prop in H as [H Y]. apply andb_prop in H as [X V]. split.
  - exists (mix (1 # d) x 0 []). split; [apply mix_feasible; [trivial | now left]|].
    unfold objective. facts. rewrite value_mix, <- V. ring.
  - intros z F. destruct (bounded _ _ _ _ _ F Y) as (b & L & E). facts.
    rewrite combine_ok, E in L. assert (0 < Zpos e # 1) by reflexivity.
    unfold better, objective, sign in *. generalize dependent (Zpos e # 1).
    destruct (sense P); simpl; intros; nra.
Qed.

Theorem infeasible_sound P y : check_infeasible P y = true -> infeasible P.
Proof.
  intros Y x F. destruct (bounded _ _ _ _ _ F Y) as (b & L & E). facts. simpl in L. lra.
Qed.

Theorem crossed_sound P : check_crossed P = true -> infeasible P.
Proof.
  intros H x [R B]. apply existsb_exists in H as (r & I & C).
  assert (exists t, within r t) as (t & L & U).
  { apply in_app_or in I as [I|I]; apply in_map_iff in I as ([? ?] & <- & I); eauto. }
  destruct (lower r), (upper r); try discriminate. simpl in *. facts. lra.
Qed.

Theorem unbounded_sound P x d ray : check_unbounded P x d ray = true -> unbounded P.
Proof.
  unfold check_unbounded. intros H v. facts.
  set (slope := sign P * evaluate (costs P) (entry ray)) in *.
  set (start := (1 # d) * evaluate (costs P) (entry x)).
  set (gap := sign P * (v - start - constant P)).
  assert (exists t, 0 <= t /\ gap < t * slope) as (t & T & Far).
  { exists ((gap * gap + 1) / slope).
    assert (E : (gap * gap + 1) / slope * slope == gap * gap + 1) by (field; lra).
    generalize dependent ((gap * gap + 1) / slope). intros t E. split; nra. }
  exists (mix (1 # d) x t ray). split; [apply mix_feasible; auto|].
  unfold better, objective, gap, slope, sign in *.
  destruct (sense P); rewrite value_mix; fold start; lra.
Qed.
