# Term::Cap::Terminfo's nearest and name.
use strict;
use warnings;
use lib 't/lib';

use Files   qw(scratch_path);
use Fixture qw(compiled error_of terminfo_directory);
use Term::Cap::Terminfo;
use Test::More;

no warnings qw(once);    ## no critic (ProhibitNoWarnings)

# Returns the entry nearest to a name, on a system that has just the others.
sub nearest {
    my ( $name, @installed ) = @_;
    local $ENV{TERMINFO} = scratch_path();
    terminfo_directory( $_, compiled( $_, cols => 7 ), $ENV{TERMINFO} ) for @installed;

    # No variable can hide the real system's entries.
    my $load = \&Term::Cap::Private::load_terminfo;
    no warnings qw(redefine);    ## no critic (ProhibitNoWarnings)
    local *Term::Cap::Private::load_terminfo = sub {
        my @found = $load->(@_);
        return index( $found[1] // q{}, $ENV{TERMINFO} ) ? 'hidden' : @found;
    };
    return Term::Cap::Terminfo->nearest($name);
}

subtest 'the name that is chosen' => sub {
    my @ALL   = qw(dumb screen screen-256color tmux xterm xterm-256color xterm-kitty ours ours-a ours-a-b);
    my @cases = (
        [ 'ours-a',                'ours-a',          @ALL ],
        [ 'xterm',                 'xterm',           @ALL ],
        [ 'tmux',                  'tmux',            @ALL ],
        [ undef,                   'dumb',            @ALL ],
        [ q{},                     'dumb',            @ALL ],
        [ 'tmux-256color',         'screen-256color', @ALL ],
        [ 'screen.xterm-256color', 'screen-256color', @ALL ],
        [ 'tmux-256color',         'tmux',            qw(tmux xterm-256color) ],
        [ 'my-tmux',               'xterm-256color',  @ALL ],
        [ 'ours-a-b-c-d',          'ours-a-b',        @ALL ],
        [ 'ours-z-b',              'ours',            @ALL ],
        [ 'ours-',                 'ours',            @ALL ],
        [ 'xterm-ghostty',         'xterm-256color',  @ALL ],
        [ 'xterm-kitty-new',       'xterm-kitty',     @ALL ],
        [ 'ours-a-256color',       'ours-256color',   qw(ours ours-256color) ],
        [ 'ours-a-256color',       'ours-256color',   'ours-256color', @ALL ],
        [ 'ours-a-b-256color',     'ours-a-256color', qw(ours-256color ours-a-256color) ],
        [ 'ours-a-256color',       'ours-a',          @ALL ],
        [ 'ours-256color-a',       'ours-256color',   qw(ours ours-256color) ],
        [ 'ours-a-256colors',      'ours',            qw(ours ours-256color) ],
        [ 'xterm-mono-256color',   'xterm-256color',  'xterm-mono',    @ALL ],
        [ 'tmux-a-256color',       'tmux-256color',   'tmux-256color', @ALL ],
        [ 'wezterm',               'xterm-256color',  @ALL ],
        [ '-',                     'xterm-256color',  @ALL ],
        [ '../x/xterm',            'xterm-256color',  @ALL ],
        [ 'xterm-ghostty',         'ecma48-256color', 'xterm' ],
        [ 'xterm',                 'ecma48-256color' ],
        [ undef,                   'dumb' ],
        [ 'dumb-emacs',            'dumb' ],
    );
    for (@cases) {
        my ( $name, $expected, @installed ) = @{$_};
        is nearest( $name, @installed )->name, $expected, sprintf "'%s' among %d is %s", $name // 'undef',
          scalar @installed, $expected;
    }
    is nearest( 'ours' . '-z' x 100_000, @ALL )->name,             'ours', 'a name of absurd length';
    is nearest( undef,                   'dumb' )->getnum('cols'), 7,      "the system's dumb comes before ours";
    {
        local $ENV{TERM} = 'ours-a-z';
        is nearest( $_, @ALL )->name, 'ours-a', 'the default is TERM' for undef, q{};
    }
    done_testing;
};

subtest 'the built-in entries' => sub {
    my ( $dumb, $full ) = map { nearest($_) } 'dumb', 'unknown';
    is_deeply [
        $dumb->path, $dumb->getnum('cols'),
        $dumb->tparm('bel'),
        $dumb->tparm( 'cup', 1, 2 ),
        $dumb->foreground(1)
      ],
      [ undef, 80, "\a", undef, q{} ], 'our dumb';
    is_deeply [
        $full->path,                 $full->num_by_varname('max_colors'),
        $full->tparm( 'cup', 1, 2 ), $full->tparm('smcup'),
        $full->background(208)
      ],
      [ undef, 256, "\e[2;3H", "\e[?1049h", "\e[48;5;208m" ], 'and our full-screen terminal';
    is_deeply [ map { $full->getstr($_) } qw(kbs khome kend), map { "kf$_" } 1 .. 12 ],
      [ "\x7f", map { "\e$_" } qw([H [F OP OQ OR OS), map { "[$_~" } 15, 17 .. 21, 23, 24 ], "which has xterm's keys";
    is_deeply [ @{ nearest($_)->{str} }{qw(khome kend)} ], [ "\e[1~", "\e[4~" ], "but Home and End as $_ sends them"
      for qw(tmux screen);
    is_deeply [ @{ nearest($_)->{str} }{qw(sitm ritm)} ], [ "\e[3m", "\e[23m" ], "it has italics for $_"
      for qw(tmux my-screen);
    is_deeply [ grep { /itm/ } nearest($_)->str_capnames ], [], "but not for $_, which would show standout"
      for qw(screen screen.xterm-256color);
    done_testing;
};

subtest 'beside new' => sub {
    local $ENV{TERMINFO} = terminfo_directory( 'ours-damaged', 'corrupt' );
    terminfo_directory( 'ours', compiled('another|ours'), $ENV{TERMINFO} );
    local @Subclass::ISA = ('Term::Cap::Terminfo');
    local *Subclass::new = sub { die "nearest called new\n" };
    local ( $@, $! ) = ( 'kept', 1 );
    my $terminal = Subclass->nearest('ours-damaged');
    is_deeply [ ref $terminal, $terminal->name, $@, 0 + $! ], [ 'Subclass', 'ours', 'kept', 1 ],
      'a damaged entry is passed over, quietly';
    is( Term::Cap::Terminfo->new('ours')->name, 'ours', "new's object has a name too" );
    like error_of { Term::Cap::Terminfo->new('ours-z') }, qr/\ANo terminfo entry for 'ours-z'/,
      'but new takes no other';
    local $ENV{TERM} = 'ours';
    is( Term::Cap::Terminfo->new(q{})->name, 'ours', 'an empty name is none' );
    done_testing;
};

done_testing;
