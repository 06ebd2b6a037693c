package Term::Cap::Terminfo;

# A terminal's terminfo entry as an object, and the Perl that serves each call which the XS hands over. The manual
# follows.
#
# Like Term::Cap, this does without warnings.pm, which takes longer to load than the module itself.
use strict;
## no critic (RequireUseWarnings)

# sub tparm and sub tputs are XSUBs, in xs/Terminfo.xs. They come with Term::Cap's extension.
use Term::Cap                    ();
use Term::Cap::Terminfo::BuiltIn ();
use Term::Cap::Terminfo::Colour  ();

our $VERSION = '2.05';
Term::Cap->VERSION($VERSION);

# Carp blames the first caller outside these packages and this one's subclasses.
our @CARP_NOT = qw(Term::Cap::Terminfo::Colour Term::Cap::Terminfo::Private);

# An object is a hash of plain data, which scripts may have stored, edited or locked:
#   flag, num, str   the capabilities of each kind, by capname
#   name, path       where the entry was found; a stored object may lack a name
#   variables        the values of A to Z, once a string has set one
# A locked hash dies for a key that it lacks, so a read of one that may be missing starts with `exists`.

# ---- Loading an entry ----

sub new {
    my ( $class, $name ) = @_;
    $name = $ENV{TERM} if !length $name;
    Term::Cap::croak('TERM not set') if !length $name;
    my ( $entry, $failure ) = Term::Cap::Terminfo::Private::load($name);
    return $entry ? bless( $entry, $class ) : Term::Cap::croak($failure);
}

sub nearest {
    my ( $class, $name ) = @_;
    $name = $ENV{TERM} if !length $name;
    $name = 'dumb'     if !length $name;
    my @candidates = Term::Cap::Terminfo::Private::candidates($name);
    my ($entry) = Term::Cap::Terminfo::Private::load(@candidates);
    $entry //=
      $candidates[-1] eq 'dumb' ? Term::Cap::Terminfo::BuiltIn::dumb() : Term::Cap::Terminfo::BuiltIn::ecma48($name);
    return bless $entry, $class;
}

# ---- Reading it ----

sub name {
    my ($self) = @_;
    Term::Cap::Terminfo::Private::refuse_invocant() if !ref $self;
    return $self->{name}                            if exists $self->{name};
    return $self->{path} && substr $self->{path}, 1 + rindex $self->{path}, q{/};
}

sub path {
    my ($self) = @_;
    Term::Cap::Terminfo::Private::refuse_invocant() if !ref $self;
    return $self->{path};
}

sub getflag { my ( $self, $capname ) = @_; return Term::Cap::Terminfo::Private::by_capname( $self, flag => $capname ) }
sub getnum  { my ( $self, $capname ) = @_; return Term::Cap::Terminfo::Private::by_capname( $self, num  => $capname ) }
sub getstr  { my ( $self, $capname ) = @_; return Term::Cap::Terminfo::Private::by_capname( $self, str  => $capname ) }

sub flag_by_varname {
    my ( $self, $varname ) = @_;
    return Term::Cap::Terminfo::Private::by_varname( $self, flag => $varname );
}

sub num_by_varname {
    my ( $self, $varname ) = @_;
    return Term::Cap::Terminfo::Private::by_varname( $self, num => $varname );
}

sub str_by_varname {
    my ( $self, $varname ) = @_;
    return Term::Cap::Terminfo::Private::by_varname( $self, str => $varname );
}

sub flag_capnames { my ($self) = @_; return Term::Cap::Terminfo::Private::capnames( $self, 'flag' ) }
sub num_capnames  { my ($self) = @_; return Term::Cap::Terminfo::Private::capnames( $self, 'num' ) }
sub str_capnames  { my ($self) = @_; return Term::Cap::Terminfo::Private::capnames( $self, 'str' ) }

sub flag_varnames { my ($self) = @_; return Term::Cap::Terminfo::Private::varnames( $self, 'flag' ) }
sub num_varnames  { my ($self) = @_; return Term::Cap::Terminfo::Private::varnames( $self, 'num' ) }
sub str_varnames  { my ($self) = @_; return Term::Cap::Terminfo::Private::varnames( $self, 'str' ) }

# ---- The window's size ----

sub size {
    my ( $self, $handle ) = @_;
    local $! = 0;
    return Term::Cap::Terminfo::Private::tty_size($handle) if defined $handle;
    my @in_entry = map { ref $self ? $self->getnum($_) // 0 : 0 } qw(cols lines);
    return Term::Cap::Private::window_size( @in_entry, map { q{} . ( $ENV{$_} // q{} ) } qw(COLUMNS LINES) );
}

sub columns {
    my ( $self, @handle ) = @_;
    my ($columns) = $self->size(@handle);
    return $columns;
}

sub lines {
    my ( $self, @handle ) = @_;
    my ( undef, $lines )  = $self->size(@handle);
    return $lines;
}

# ---- Colour ----

sub foreground {
    my ( $self, $colour ) = @_;
    Term::Cap::Terminfo::Private::refuse_invocant() if !ref $self;
    return Term::Cap::Terminfo::Colour::sequence( $self, 'f', $colour );
}

sub background {
    my ( $self, $colour ) = @_;
    Term::Cap::Terminfo::Private::refuse_invocant() if !ref $self;
    return Term::Cap::Terminfo::Colour::sequence( $self, 'b', $colour );
}

# The other subs have a package of their own, so that they are no subclass's methods.
package Term::Cap::Terminfo::Private;    ## no critic (ProhibitMultiplePackages)

our @CARP_NOT = ('Term::Cap::Terminfo'); ## no critic (ProhibitReusedNames) each package has its own

# ---- Finding an entry ----

# Returns the names that nearest tries, in order.
sub candidates {
    my ($name) = @_;

    # No entry has a longer name than a file can, and each miss may run infocmp.
    my @parts     = split /-/, substr( $name, 0, 256 ), -1;
    my @shortened = map { join q{-}, @parts[ 0 .. $_ ] } reverse 0 .. $#parts - 1;
    my @names     = (
        $name,
        $name =~ /-256color\z/       ? ( map { "$_-256color" } @shortened ) : (),
        $name =~ /\A(?:tmux|screen)/ ? 'screen-256color'                    : (),
        ( grep { $_ ne 'xterm' } @shortened ),
        'xterm-256color',
    );
    my %is_listed;
    return grep { !$is_listed{dumb} && !$is_listed{$_}++ } @names;    # dumb never fails, as it is built in
}

# Returns the entry for the first name that has one, or undef and why the last has none. The names share the time that
# infocmp is given.
sub load {
    my @names = @_;
    local $! = 0;
    my @environment = Term::Cap::Private::environment();    # a signal handler may change %ENV while infocmp runs
    my ( $failure, $seconds_waited );
    for my $name (@names) {
        utf8::downgrade( $name = "$name", 1 );
        my %entry = ( name => $name );
        ( $failure, @entry{qw(path flag num str)}, $seconds_waited ) =
          Term::Cap::Private::load_terminfo( @environment, $name, $seconds_waited );
        return \%entry if !$failure;
    }
    return ( undef, $failure );
}

# ---- Capabilities by name ----

sub refuse_invocant {
    return Term::Cap::croak('Not a Term::Cap::Terminfo object: this method needs an object, from new or nearest');
}

sub by_capname {
    my ( $self, $kind, $capname ) = @_;
    refuse_invocant() if !ref $self;
    return exists $self->{$kind}{$capname} ? $self->{$kind}{$capname} : undef;
}

# Returns the standard capabilities of a kind: the `varname` for each capname, and the reverse.
my %standard;

sub standard {
    my ($kind) = @_;
    if ( !%standard ) {
        @standard{qw(flag num str)} =
          map { my %varname = / (\S+) (\S+)/g; +{ varname => \%varname, capname => { reverse %varname } } }
          Term::Cap::Private::standard_names();
    }
    return $standard{$kind};
}

# An extended capability has only its capname, which serves as its varname too.
sub by_varname {
    my ( $self, $kind, $name ) = @_;
    refuse_invocant() if !ref $self;
    my ( $values, $standard ) = ( $self->{$kind}, standard($kind) );
    my ($capname) = grep { exists $values->{$_} } $standard->{capname}{$name} // (),
      $standard->{varname}{$name} ? () : $name;
    return defined $capname ? $values->{$capname} : undef;
}

sub capnames {
    my ( $self, $kind ) = @_;
    refuse_invocant() if !ref $self;
    my @names = sort keys %{ $self->{$kind} };
    return @names;
}

sub varnames {
    my ( $self, $kind ) = @_;
    my $varname = standard($kind)->{varname};
    my @names   = sort map { $varname->{$_} // $_ } capnames( $self, $kind );
    return @names;
}

# ---- The calls that the XS hands over ----
#
# The XSUBs tparm and tputs do a call that has plain whole numbers. tputs also needs a handle that it can write to
# directly, and no delay to wait for.

my $LONGEST_WAIT = 5;    # seconds, in one call of tputs

sub tparm {
    my ( $self, @arguments ) = @_;
    my ($text) = text_and_pauses( $self, undef, @arguments );
    return $text;
}

sub tputs {
    my ( $self, $handle, $capname, @values ) = @_;
    refuse_invocant() if !ref $self;
    my $glob = ref $handle eq 'GLOB' ? $handle : glob_of($handle);
    my ( $text, @pauses ) = text_and_pauses( $self, $glob, $capname, @values );
    return undef if !defined $text;    ## no critic (ProhibitExplicitReturnUndef)
    Term::Cap::Private::warn_of_wide_character( level_of_script() )
      if utf8::is_utf8($text) && $text =~ /[^\0-\xff]/ && !defined tied *{$glob} && !has_utf8_layer($glob);

    my ( $start, $seconds_left ) = ( 0, $LONGEST_WAIT );
    while ( my ( $end, $milliseconds ) = splice @pauses, 0, 2 ) {
        print_piece( $glob, substr $text, $start, $end - $start ) or return 0;
        my $seconds = $milliseconds / 1000 < $seconds_left ? $milliseconds / 1000 : $seconds_left;
        flush($glob);
        wait_for($seconds);
        ( $start, $seconds_left ) = ( $end, $seconds_left - $seconds );
    }
    return print_piece( $glob, substr $text, $start ) ? 1 : 0;
}

# Returns the level at which `caller`, in the sub that calls this one, first leaves the class and its subclasses.
sub level_of_script {
    my $level = 1;
    ## no critic (ProhibitUniversalIsa) a script's package may have an isa of its own
    $level++ while caller( $level + 1 ) && UNIVERSAL::isa( scalar caller $level, 'Term::Cap::Terminfo' );
    return $level - 1;
}

# Returns a capability's text, then each pause's place in it and milliseconds; or nothing if the
# terminal lacks it. `$glob` is where the text will go, if that is known.
sub text_and_pauses {
    my ( $self, $glob, $capname, @values ) = @_;
    refuse_invocant() if !ref $self || ref $self->{str} ne 'HASH';
    $capname = q{} . ( $capname // q{} );
    return if !exists $self->{str}{$capname};
    my $string = q{} . ( $self->{str}{$capname} // return );

    # A :utf8 layer sends each byte as a character, so there the engine must check each as one.
    my $is_wide = 0;
    for my $value ( $string, @values ) {
        $value = "$value" if ref $value;
        my $text = $value // next;    # a match would leave a number with text of its own
        $is_wide = 1 if $text =~ /[^\0-\x7f]/ && ( utf8::is_utf8($text) || $glob && has_utf8_layer($glob) );
    }
    my $before = exists $self->{variables} ? $self->{variables} : undef;
    my ( $text, $after, @pauses ) =
      Term::Cap::Private::expand_terminfo( $capname, $string, $before, $is_wide, @values );
    Term::Cap::croak($text)         if !defined $after;
    keep_variables( $self, $after ) if defined $before ? $after ne $before : $after =~ /[^\0]/;
    return $text, @pauses;
}

# A lock guards the entry. The variables are the terminal's state, and its strings go wrong without them.
sub keep_variables {
    my ( $self, $variables ) = @_;
    my $is_locked = Internals::SvREADONLY( %{$self} );
    Internals::SvREADONLY( %{$self}, 0 );
    delete $self->{variables} if $is_locked;    # its value may be read-only too
    $self->{variables} = $variables;
    Internals::SvREADONLY( %{$self}, $is_locked );
    return;
}

# ---- Handles ----
#
# Nothing here uses eval, which would also catch the die of a signal handler. Nor does a print need a
# module that is not yet loaded: require fails after a chroot, and while a compile error is reported.

# Takes a glob, a reference to a glob or an IO object, or an object that overloads *{}.
sub glob_of {
    my ($handle) = @_;
    ## no critic (ProhibitUniversalIsa ProhibitUniversalCan) as functions they see through a blessing
    my $is_handle =
      ref $handle
      ? UNIVERSAL::isa( $handle, 'GLOB' ) || UNIVERSAL::isa( $handle, 'IO' ) || UNIVERSAL::can( $handle, '(*{}' )
      : ref \$handle eq 'GLOB';
    return $is_handle ? \*{$handle} : Term::Cap::croak('Not a filehandle');
}

sub has_utf8_layer {
    my ($glob) = @_;
    return scalar grep { $_ eq 'utf8' } PerlIO::get_layers( $glob, output => 1 );
}

sub tty_size {
    my ($handle) = @_;
    my $glob = glob_of($handle);
    return if defined tied *{$glob};
    my ( $columns, $lines ) = Term::Cap::Private::tty_size( fileno($glob) // -1 );
    return $columns || $lines ? ( $columns, $lines ) : ();
}

# printf adds no $\, but a tie need not have PRINTF.
sub print_piece {
    my ( $glob, $text ) = @_;

    # This is `no warnings`: one would name this file, and the result says that a print failed.
    BEGIN { ${^WARNING_BITS} = q{} }    ## no critic (RequireLocalizedPunctuationVars)
    return printf {$glob} '%s', $text if !defined tied *{$glob};
    local $\ = undef;
    return print {$glob} $text;
}

sub flush {
    my ($glob) = @_;
    my $tie = tied *{$glob};
    return defined $tie ? $tie->can('flush') && $tie->flush : Term::Cap::Private::flush($glob);
}

# A signal, such as the one for a resized window, ends a sleep early. If no time seems to have passed,
# there is no knowing how much is left. Time::HiRes comes first because a script's tests may mock it.
sub wait_for {
    my ($seconds) = @_;
    while ( $seconds > 0 ) {
        my $slept =
          defined &Time::HiRes::sleep ? Time::HiRes::sleep($seconds) : Term::Cap::Private::sleep_once($seconds);
        last if $slept <= 0;
        $seconds -= $slept;
    }
    return;
}

1;

__END__

=head1 NAME

Term::Cap::Terminfo - all of a terminal's terminfo entry, as it is stored

=head1 SYNOPSIS

    use Term::Cap::Terminfo;

    my $width = Term::Cap::Terminfo->columns;

    my $terminal = Term::Cap::Terminfo->nearest;
    my $ctrl_up  = $terminal->getstr('kUP5');    # what that key sends

    $terminal->tputs( \*STDOUT, 'cup', $terminal->lines - 1, 0 );    # to the last line
    $terminal->tputs( \*STDOUT, 'Smulx', 3 );                        # a curly underline, if it has one
    print $terminal->foreground('#ff8800'), 'misspelt';
    $terminal->tputs( \*STDOUT, $_ ) for qw(sgr0 flash);             # plain again, and the visual bell

=head1 DESCRIPTION

This module is for what the interface of L<Term::Cap> cannot say: capabilities that have no termcap
code, strings that take text or many values, delays that really wait, colours, and the window's size.

Capabilities go by their I<capnames>, such as C<cup>, which L<terminfo(5)> lists. An entry may also have
I<extended> ones, such as C<kUP5>; L<user_caps(5)> describes those. C<infocmp -1x> shows all that your
terminal has.

An object is plain data. It survives threads, C<fork> and L<Storable>, and you may lock it. The module
loads Carp only to croak, as Term::Cap does. So C<use Carp> if it may have to do that where no
module can be loaded: after a C<chroot>, or in a C<__DIE__> handler for a compile error.

=head1 RECIPES

The module describes a terminal and writes to it. These steps add the rest of what a full-screen program
needs. Pasted in order they are one program, which shows the window's size and the name of each key that you
press, until you press C<q>. It takes the terminal to speak UTF-8.

    use Term::Cap::Terminfo;

    my $terminal = Term::Cap::Terminfo->nearest;
    sub string { return $terminal->tparm(@_) // '' }

=head2 Opening the terminal

Read keys from F</dev/tty> and draw on it too, since standard input and output may be redirected, as a pager's
input is. The input handle needs C<:raw>, or C<perl -C> may add a layer that C<sysread> refuses.

    use IO::Handle;

    open my $tty,    '<:raw',  '/dev/tty' or die "Cannot open the terminal: $!\n";
    open my $screen, '>:utf8', '/dev/tty' or die "Cannot open the terminal: $!\n";
    $screen->autoflush(1);

=head2 Colour only where it is wanted

C<foreground> does not know where its bytes will go. Leave them out if the user has set C<NO_COLOR>, or if the
handle is not a tty, which matters when you print to C<STDOUT>.

    my $wants_colour = -t $screen && !length $ENV{NO_COLOR};

    sub coloured {
        my ( $colour, $text ) = @_;
        return $wants_colour ? $terminal->foreground($colour) . $text . string('op') : $text;
    }

=head2 The keyboard

In C<$our_modes> the tty passes each key on at once, without echoing it.

    use POSIX qw(ECHO ICANON TCSANOW VMIN);

    my ( $usual_modes, $our_modes ) = map { POSIX::Termios->new } 1, 2;
    $_->getattr( fileno $tty ) for $usual_modes, $our_modes;
    $our_modes->setlflag( $our_modes->getlflag & ~( ICANON | ECHO ) );
    $our_modes->setcc( VMIN, 1 );

=head2 Taking the terminal, and giving it back

C<smcup> switches to a screen of the program's own, C<smkx> makes the keys send what the entry says, and
C<civis> hides the cursor. Undo them only once, as a second C<rmcup> moves the shell's cursor.
Only the process that took the terminal may give it back: a forked child inherits the C<END> block and the
signal handlers below.

    my ( $owner, $must_draw );
    sub is_ours { return $owner && $owner == $$ }

    sub take_terminal {
        $our_modes->setattr( fileno $tty, TCSANOW ) or die "Cannot set the tty: $!\n";
        $owner = $$;
        print {$screen} map { string($_) } qw(smcup smkx civis);
        $must_draw = 1;
    }

    sub give_it_back {
        return if !is_ours();
        local $SIG{TTOU} = 'IGNORE';    # the shell may have the tty already
        print {$screen} map { string($_) } qw(cnorm rmkx rmcup);
        $usual_modes->setattr( fileno $tty, TCSANOW );
        undef $owner;
    }

=head2 However the program ends

An C<END> block runs after C<exit> and C<die>, but too late for the message of a C<die>, which would vanish
with our screen.

    END { give_it_back() }
    $SIG{__DIE__} = sub { give_it_back() if defined $^S && !$^S };    # not inside an eval

It does not run after a signal, so turn those into C<exit>. Then send the signal again, or a shell's loop would
go on after Ctrl-C. A destructor can do that last, after every C<END> block, though not on Perl 5.12.

    $SIG{$_} = sub { bless \( our $fatal = shift ), 'Resend'; exit 1 } for qw(HUP INT QUIT TERM);
    sub Resend::DESTROY { my $signal = ${ $_[0] }; $SIG{$signal} = 'DEFAULT'; kill $signal => $$ }

=head2 Ctrl-Z, and a resized window

Give the terminal back before the program stops. When C<fg> continues it, take back only what it held: it may
have left the terminal to an editor. A handler can run in the middle of drawing, so it only asks the main loop
to draw.

    $SIG{TSTP} = sub {
        my $was_ours = is_ours();
        give_it_back();
        kill STOP => $$;
        take_terminal() if $was_ours;
    };
    $SIG{WINCH} = sub { $must_draw = 1 };

=head2 Reading bytes

One read may bring many keys, or a part of one, so the bytes wait in C<$pending>. C<more_comes_soon> gives
up after a tenth of a second.

    my $pending = '';

    sub more_comes_soon {
        vec( my $handles = '', fileno $tty, 1 ) = 1;
        my $is_ready = select $handles, undef, undef, 0.1;
        return $!{EINTR} && more_comes_soon() if $is_ready < 0;    # a signal came
        return $is_ready && ( sysread( $tty, $pending, 256, length $pending ) || die "The terminal is gone\n" );
    }

=head2 Reading keys

A string whose capname starts with C<k> is what a key sends. A key may also send a sequence that the entry
lacks, or the bytes of a character. Escape is both a key and how others start, so only a pause tells them
apart.

    my %capname = map { $terminal->getstr($_) => $_ } grep { /^k/ } $terminal->str_capnames;
    my @known   = sort { length $b <=> length $a } grep { length } keys %capname;

    my $sequence  = qr/\e[[O][ -?]*/;    # all but its last byte
    my $character = qr/\e?[\xc0-\xff][\x80-\xbf]*/;
    my $one_key   = join '|', ( map { quotemeta } @known ), qr/$sequence[@-~]/, $character, '\e[^\e]', '.';

    sub is_unfinished {
        return 1 if $pending =~ /\A(?:\e?|$sequence)\z/;
        return 1 if $pending =~ /\A$character\z/ && !utf8::decode( my $copy = $pending );
        return grep { /\A\Q$pending\E./s } @known;
    }

C<next_key> returns a capname (see L</KEY NAMES>), or else the key's text, or undef if no key came soon.

    sub next_key {
        1 while is_unfinished() && more_comes_soon();
        $pending =~ s/\A($one_key)//s or return undef;
        utf8::decode( my $key = $capname{$1} // $1 );
        return $key;
    }

=head2 Drawing

Ask for the size each time, and ask the tty first: C<COLUMNS> and C<LINES> do not follow a resize.

    my @keys;

    sub draw {
        $must_draw = 0;
        my ( $columns, $lines ) = ( $terminal->size($tty), $terminal->size );
        shift @keys while @keys && @keys >= $lines;
        print {$screen} string('clear'), coloured( '#ff8800', "$columns by $lines" ), ' Press some keys, or q',
          map { "\n$_" } @keys;
    }

=head2 The main loop

Never print a key's text as it is, since the terminal would obey a control character.

    take_terminal();
    while (1) {
        draw() if $must_draw;
        my $key = next_key() // next;
        last if $key eq 'q';
        $key =~ s/([^[:graph:]])/sprintf '\x%02x', ord $1/ge;
        push @keys, $key;
        $must_draw = 1;
    }

=head1 KEY NAMES

These are the capnames in the entries for xterm and tmux. Other entries may lack some, most often those with
Shift, Ctrl or Alt.

    Up, Down, Left, Right                        kcuu1, kcud1, kcub1, kcuf1
    Shift-Up, Shift-Down                         kri, kind
    Shift-Left, Shift-Right                      kLFT, kRIT
    Ctrl-Up, Ctrl-Down, Ctrl-Left, Ctrl-Right    kUP5, kDN5, kLFT5, kRIT5
    Alt-Up, Alt-Down, Alt-Left, Alt-Right        kUP3, kDN3, kLFT3, kRIT3
    Home, End, PageUp, PageDown                  khome, kend, kpp, knp
    Insert, Delete, Backspace, Shift-Tab         kich1, kdch1, kbs, kcbt
    F1, F2, F12, Shift-F1                        kf1, kf2, kf12, kf13

Enter, Tab and Escape have none: they come as C<"\n">, C<"\t"> and C<"\e">.

=head1 MOUSE AND BRACKETED PASTE

Entries such as xterm's describe both, mostly with extended capabilities.

    BE, BD    Turn bracketed paste on and off
    PS, PE    What the terminal then sends at the start and the end of pasted text
    XM        Turns mouse reports on with a value of 1, and off with 0
    kmous     What each mouse report starts with

The recipe for L</Reading keys> does not decode mouse reports: it returns C<kmous>, and then the rest of the report
as if it were typed.

=head1 METHODS

The first two make an object. C<size>, C<columns> and C<lines> work on the class too. L</RARE CASES> has what
few programs need to know.

=head2 nearest

    my $terminal = Term::Cap::Terminfo->nearest;
    my $other    = Term::Cap::Terminfo->nearest($name);

Loads the entry for C<$name>, or for C<$ENV{TERM}> if that is missing or empty. It never croaks for want of an
entry, so use it where C<TERM> may be unknown on this machine, as after ssh or sudo, or not set, as under
cron. It takes the first of these that loads:

=over

=item 1.

The name itself; or C<dumb>, if there is no name.

=item 2.

For a name that ends in C<-256color>, the name cut short at a hyphen, longest first, with that ending put
back. So C<rxvt-unicode-256color> may become C<rxvt-256color>.

=item 3.

C<screen-256color>, for a name that starts with C<tmux> or C<screen>.

=item 4.

The name cut short at a hyphen, longest first, unless that leaves only C<xterm>. So C<foot-extra-direct>
may become C<foot-extra> or C<foot>.

=item 5.

C<xterm-256color>.

=item 6.

An entry of its own: see L</A system without terminfo>.

=back

=head2 new

    my $terminal = Term::Cap::Terminfo->new($name);

As C<nearest>, but it takes no other entry than the one that is named. If there is none it croaks, naming
each place that it searched and anything damaged that it found.

Both find terminfo L<as Term::Cap does|Term::Cap/WHERE ENTRIES ARE FOUND>, with the same limits and the same
rules for a set-id process. They ignore termcap text.

=head2 tputs

    $terminal->tputs( \*STDOUT, 'cup', $row, $column );

Prints what L</tparm> returns to a handle, and adds no C<$\>. It returns 1, 0 if the print fails, or undef if
the terminal lacks the capability.

At a mandatory delay, such as the C<< $<100/> >> in xterm's C<flash>, it flushes the handle and waits. One call
waits at most 16 times, and five seconds in all. Other delays are left out.

=head2 tparm

    print $terminal->tparm( 'cup', $row, $column );
    print $terminal->tparm( 'initc', 1, 1000, 500, 0 );    # make colour 1 orange

Returns a string capability with up to nine values filled in, and without its delays. It returns undef
if the terminal lacks the capability. A value that you leave out is zero, or empty text.

A few strings take text. This sets the clipboard:

    use MIME::Base64;
    print $terminal->tparm( 'Ms', 'c', encode_base64( 'some bytes', '' ) ) // '';    # '' for no newlines

Text stays text: a C<%> or a C<< $<5> >> in a value means nothing. A control character in it gets a croak, as
it could end the terminal's sequence and start another.

=head2 foreground, background

    print $terminal->foreground('#ff8800'), $terminal->background('blue'), 'orange on blue';
    print $terminal->tparm('op') // '', "\n";    # back to the usual colours

Each returns the bytes for the best that the terminal can show of a colour, or an empty string if it has
no colour. A colour is one of these:

=over

=item *

C<#rrggbb>, or C<#rgb>, where C<#f80> is C<#ff8800>.

=item *

A name, in any letter case. C<black>, C<red>, C<green>, C<yellow>, C<blue>, C<magenta>, C<cyan> and C<white>
are the indexes 0 to 7, and C<bright_black> to C<bright_white> are 8 to 15, as in L<Term::ANSIColor>.

=item *

An index from 0 to 255 into xterm's palette.

=back

A terminal with true colour gets the colour itself, and one of 256 or 88 colours gets the nearest. Among 16
or 8, a strong colour keeps its hue, and any other takes the nearest. L</How a colour is chosen> has the rules.

On eight colours, a light and a dark shade of one hue become the same colour, so such text vanishes:
C<#8080ff> on C<#000080> is blue on blue. A dark grey becomes black, and is lost on a black background.

=head2 size, columns, lines

    my ( $columns, $lines ) = $terminal->size;
    my $width = Term::Cap::Terminfo->columns( \*STDOUT ) || 80;

They return the window's size now. Ask again after a C<WINCH> signal. On the class they use no entry, and
need no C<TERM>. In scalar context C<size> gives the lines.

Without a handle, each number comes from the first of these that has it above zero: C<COLUMNS> or C<LINES>
in C<%ENV>; the tty on standard error, output or input; the entry; 80 by 24. That is the order of
C<tput cols> and C<tput lines>. A newer C<tput> caps each number at 512, and these methods do not. An
undefined handle counts as none.

With a handle they give the size of its tty, whatever C<%ENV> says. For a pipe, a file, a closed or tied
handle, or a tty of 0 by 0, C<size> gives an empty list, and the other two give undef.

=head2 getflag, getnum, getstr

    my $colours = $terminal->getnum('colors');

Each takes a capname, and returns the value: 1, a number, or a string as it is stored, with its C<%>
codes and delays. It returns undef if the entry lacks the capability or cancels it.

=head2 flag_by_varname, num_by_varname, str_by_varname

    my $colours = $terminal->num_by_varname('max_colors');

The same, by the long names of L<terminfo(5)>. An extended capability has only its capname, which
serves here too.

=head2 flag_capnames, num_capnames, str_capnames, flag_varnames, num_varnames, str_varnames

    print "$_\n" for grep { /^k/ } $terminal->str_capnames;

Each returns, sorted, the names of the capabilities of that kind that the terminal has.

=head2 name

Returns the name of the entry that was loaded: the one by which it was found, even if that is an alias.

=head2 path

Returns the file that the entry came from, or undef if it came from a variable, from C<infocmp> or from
this module.

=head1 RARE CASES

=head2 A system without terminfo

For a bare container and the like, C<nearest> has two entries of its own. One stands in for C<dumb>. The other,
C<ecma48-256color>, is the last resort. It has 256 colours, the usual attributes, motion, erasing, inserting,
scrolling and a screen of the program's own, but no line drawing. It knows the arrow and paging keys,
Backspace, Insert, Delete, Home, End and F1 to F12, as xterm sends them.

For a name that starts with C<tmux> or C<screen>, Home and End are as those programs send them. For one that
starts with C<screen> it has no italics, which GNU screen shows as standout.

If C<nearest> has to ask C<infocmp>, the names that it tries share the five seconds.

=head2 How a colour is chosen

A terminal has true colour if its entry has C<setrgbf> and C<setrgbb>, or C<Tc>, or C<RGB> as a flag, number or
string. An C<RGB> that comes to eight bits or fewer, such as C<RGB#1>, does not count.

It also has true colour if it has 256 colours and C<COLORTERM> is C<truecolor> or C<24bit>. GNU screen passes
that variable on but garbles the colour. So it is disregarded if C<STY> is set, or if the entry's name starts
with C<screen> and C<TMUX> is not set.

A colour is strong if the highest of its red, green and blue is at least 80, and the lowest is at most 0.7 of
that. Among 16 or 8 colours it takes the nearest of red, yellow, green, cyan, blue and magenta, and among 16
the nearer of that hue's two shades. A grey becomes black, white or another grey.

An index means the same colour on a direct-colour entry such as C<xterm-direct>, whose own C<setaf> would read
208 as a blue. A terminal that can only set pairs of colours counts as having none.

=head2 Values and bytes

The bytes of C<tparm> are those that L<tput(1)> prints, with two exceptions. C<tput clear> adds C<E3>, which also
erases the scrollback. And C<tput cup> with no values prints the C<%> codes themselves. As with C<tput>, a
NUL in the entry, or a C<%c> of zero, comes out as the byte C<\200>.

A dualvar is its number where the string takes a number, and its text where it takes text. A number such as
C<"3\n"> is fine. Only C<pfkey>, C<pfloc>, C<pfx> and C<pfxl>, which program a function key, accept control
characters in text.

The variables C<A> to C<Z>, in which a few entries keep a state, last as long as the object.

=head2 Wide characters and layers

If a value has wide characters, so does the result of C<tparm>. A value may also be undecoded UTF-8, but then do
not print the result through a C<:utf8> layer, which can make control characters of its bytes.

C<tputs> checks for that: if the handle has a C<:utf8> or C<:encoding> layer, each byte of a value counts as a
character, so decode your text first. It cannot see the layers behind a tie. Before a wait it calls the tie's
C<flush>, if there is one.

=head2 Subclasses and stored objects

C<nearest> blesses the entry itself, and does not call a subclass's C<new>.

If a stored object has no name, C<name> gives that of the entry's file, or undef if there was none.

=head1 COMING FROM Term::Terminfo

The accessors have the names of L<Term::Terminfo>'s. The two modules differ in these ways:

=over

=item *

Without C<TERM>, that module loads C<vt100>. Here C<new> croaks, and C<nearest> gives C<dumb>.

=item *

That module lists no extended names.

=item *

It may give the window's size as C<cols> and C<lines>. Here C<getnum> gives the entry's, so use
L</"size, columns, lines">.

=back

=head1 ENVIRONMENT

    TERM           The terminal's name, if you give none
    TERMINFO       The first places to look for its entry
    HOME           The directory that holds .terminfo, which is the next
    TERMINFO_DIRS  More places, before the system's
    PATH           Where infocmp is, if none of them has the entry
    COLUMNS        The window's width, in place of the tty's
    LINES          Its height
    COLORTERM      Says that the terminal has true colour
    STY            Says that GNU screen is in between, so COLORTERM is disregarded
    TMUX           Says that a terminal called screen is really tmux

C<TERMCAP> and C<TERMPATH> have no effect here.

=head1 DIAGNOSTICS

All but the first and the last are croaks. L<Term::Cap/LIMITS> gives the limits on an entry and on output.

=over

=item Term::Cap version I<ours> required--this is only version I<another>

C<use Term::Cap::Terminfo> dies with this if another Term::Cap, such as the 1.17 that came with Perl, was loaded
first. Move your C<use lib> above the module that loads it, or put that directory in C<PERL5LIB>.

=item TERM not set

=item No terminfo entry for 'I<name>' in I<places>

From C<new>. The message goes on to name anything damaged that was found, and to give the reason if C<infocmp>
timed out, was killed or could not be started.

=item 'I<text>' is not a colour: give an index from 0 to 255, or '#rrggbb', or '#rgb', or a name such as 'red' or
'bright_red'

From C<foreground> and C<background>.

=item Not a Term::Cap::Terminfo object: this method needs an object, from new or nearest

=item Not a filehandle

A handle is a glob, a reference to one, or an IO object. Its name will not do.

=item Too many values: a terminfo string takes at most 9

=item Value I<n> is text, but must be a number

=item Value I<n> holds a control character

=item A value is beyond the limit of 32 bits for a terminfo string

=item The result exceeds the limit of 16 MiB for one call's output

From C<tparm> and C<tputs>. Nothing has been printed.

=item Wide character in tputs

A warning: the handle has no layer for such a character. Unlike that of C<print>, it is off by default. It is
given under C<use warnings> or C<-w>, in the category C<utf8>.

=back

=head1 SEE ALSO

L<Term::Cap>, L<terminfo(5)>, L<user_caps(5)>, L<tput(1)>

=head1 AUTHORS AND LICENCE

By the Term::Cap in Rust contributors. The accessors' names are those of Paul Evans's Term::Terminfo.

This is free software, under the same terms as Perl 5 itself.

=cut
