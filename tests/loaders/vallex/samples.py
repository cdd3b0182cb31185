"""Tiny lexicons in each format. They are model-written."""

from lexicon.model import join_form

PDT_TABLE = """\
frame_id\tlemma\tsubstituted_with\tfunctor\tstatus\tforms
v-w1f2\tčekat\t\tACT\tobl\t1
v-w1f2\tčekat\t\tPAT\topt\t4; na+4; ↓že
v-w2f1\tbát se\t\t---\tobl\t.v
v-w2f1\tbát se\t\tACT\tobl\t1
v-w2f1\tbát se\t\tPAT\tobl\t2; .f
v-w3f1\tšeptat\tv-w3f2\tACT\tobl\t1
"""

PDT_XML = """\
<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE valency_lexicon SYSTEM "no-such-file.dtd">
<valency_lexicon owner="a"><body>
<word lemma="věřit" POS="V" id="v-w1"><valency_frames>
  <frame id="v-w1f1" status="reviewed"><frame_elements>
    <element functor="ACT" type="oblig"><form><node case="1"/></form></element>
    <element functor="PAT">
      <form><node lemma="v-1"><node case="4"/></node></form>
      <form><node lemma="že"><node pos="v"/></node></form>
    </element>
    <element_alternation>
      <element functor="MANN" type="oblig"><form><typical/></form></element>
      <element functor="CRIT" type="oblig"/>
    </element_alternation>
  </frame_elements></frame>
  <frame id="v-w1f2" status="obsolete"><frame_elements/></frame>
</valency_frames></word>
<word lemma="víra" POS="N" id="v-w2"><valency_frames><frame id="v-w2f1"/></valency_frames></word>
</body></valency_lexicon>
"""

ENGVALLEX = """\
<valency_lexicon><body><word lemma="look_forward" id="ev-w1"><valency_frames>
<frame id="ev-w1f1"><frame_elements>
  <element functor="ACT" type="oblig"/>
  <element functor="PAT" type="oblig">
    <form value="to[objpp,ving]"/><form value="obj1"/><form value="to+inf"/><form value="odd"/>
  </element>
</frame_elements></frame></valency_frames></word></body></valency_lexicon>
"""

VALLEX_XML = """\
<vallex xmlns="urn:example:vallex"><lexeme pos="v">
<lexical_forms>
  <mlemma aspect="impf">ptát</mlemma>
  <mlemma_variants><mlemma aspect="pf">zeptat</mlemma></mlemma_variants>
  <commonrefl>se</commonrefl>
</lexical_forms>
<lexical_units><lu_cluster>
  <blu id="blu-v-1"><frame>
    <slot functor="ADDR" type="obl"><form type="direct_case" case="2"/></slot>
    <slot functor="PAT" type="opt">
      <form type="prepos_case" prepos_lemma="na" case="4"/>
      <form type="subord_conj" subord_conj_lemma="zda"/><form type="cont"/><form type="odd"/>
    </slot>
  </frame></blu>
  <blu id="blu-v-2">
    <lexical_forms><mlemma>ptát</mlemma></lexical_forms>
    <frame><slot functor="LOC" type="typ"/></frame>
  </blu>
</lu_cluster></lexical_units></lexeme></vallex>
"""

VALLEX_TABLE = """\
ID\tLEMMA\tFRAME
blu-v-1\tpůjčit (si) \tACT(1;obl) PAT(4,inf;obl) ORIG(od+2;opt) DIR(;typ)
"""

VALLEX_TEXT = """\
# a comment
* SÁZET, SADIT
  : id: blu-v-sázet-1
  ~ impf: sázet/sazet II pf: vsadit (si)
  + ACT(1;obl)PAT(4;opt)   # the stake
      EFF(na+4;obl)
    -example: impf: sázet na koně
  : id: blu-v-sázet-2
  ~ impf: sázet
"""

SWIDZINSKI = """\
% Świdziński's notation
czekać\tV\tprepnp('na',bier)+sentp('aż')
czekać\tV\t
brakować\tQ\tnp(cel)+np(dop)+odd(x)
"""

PAIRS_TABLE = """\
cs_frame_id\tcs_live_frame_id\tcs_lemma\ten_frame_id\ten_lemma\tslots_cs_to_en
v-w1f1\tv-w1f2\tčekat\tev-w1f1\twait_up\tACT->ACT PAT->--- odd
"""

PAIRS_XML = """\
<frames_pairs><body><valency_word><en_frame en_id="ev-w1f1">
<frame_pair cs_id="v-w1f2"><slots><slot en_functor="ADDR" cs_functor="PAT"/></slots></frame_pair>
<frame_pair cs_id="v-w2f1"><slots/></frame_pair>
<frame_pair cs_id=""><slots/></frame_pair>
</en_frame></valency_word></body></frames_pairs>
"""

ALL = {name: text for name, text in dict(globals()).items() if name.isupper()}


def write(folder, content, name="lexicon.txt"):
    path = folder / name
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


def described(vallex):
    """Each entry as `headword: FUNCTOR(forms;status) ...`."""
    return [
        " ".join([f"{entry.headword}:", *map(_described, entry.slots)]) for entry in vallex.entries
    ]


def _described(slot):
    forms = ",".join(join_form(*form) for form in slot.forms)
    return f"{slot.functor}({forms};{slot.status[:3]})"
