# Term::Cap::Terminfo's nearest and name.
use strict;
use warnings;
use lib 't/lib';

use Files   qw(scratch_path);
use Fixture qw(compiled error_of terminfo_directory);
use Term::Cap::Terminfo;
use Test::More;

no warnings qw(once);    ## no critic (ProhibitNoWarnings)

# Calls nearest for `$name` as if the system had only the entries named in `@installed`.
sub nearest {
    my ( $name, @installed ) = @_;
    local $ENV{TERMINFO} = scratch_path();
    terminfo_directory( $_, compiled( $_, cols => 7 ), $ENV{TERMINFO} ) for @installed;

    # No environment variable hides the system directories, so wrap the loader to reject entries from outside TERMINFO.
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
        is nearest( $name, @installed )->name, $expected, sprintf 'nearest(%s) chooses %s with %d entries installed',
          defined $name ? "'$name'" : 'undef',
          $expected, scalar @installed;
    }
    is nearest( 'ours' . '-z' x 100_000, @ALL )->name, 'ours', 'nearest shortens a name that has 100,000 suffixes';
    is nearest( undef, 'dumb' )->getnum('cols'), 7, "nearest prefers the system's dumb entry to the built-in entry";
    {
        local $ENV{TERM} = 'ours-a-z';
        is nearest( $_, @ALL )->name, 'ours-a',
          'nearest uses TERM if the name is ' . ( defined $_ ? 'empty' : 'undefined' )
          for undef, q{};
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
      [ undef, 80, "\a", undef, q{} ], 'the built-in dumb entry has 80 columns and a bell, but no path, cup or colour';
    is_deeply [
        $full->path,                 $full->num_by_varname('max_colors'),
        $full->tparm( 'cup', 1, 2 ), $full->tparm('smcup'),
        $full->background(208)
      ],
      [ undef, 256, "\e[2;3H", "\e[?1049h", "\e[48;5;208m" ],
      'the built-in full-screen entry has 256 colours, cup and the alternate screen, but no path';
    is_deeply [ map { $full->getstr($_) } qw(kbs khome kend), map { "kf$_" } 1 .. 12 ],
      [ "\x7f", map { "\e$_" } qw([H [F OP OQ OR OS), map { "[$_~" } 15, 17 .. 21, 23, 24 ],
      "the built-in full-screen entry has xterm's keys";
    is_deeply [ @{ nearest($_)->{str} }{qw(khome kend)} ], [ "\e[1~", "\e[4~" ],
      "the built-in entry for $_ has the Home and End keys that $_ sends"
      for qw(tmux screen);
    is_deeply [ @{ nearest($_)->{str} }{qw(sitm ritm)} ], [ "\e[3m", "\e[23m" ], "the built-in entry for $_ has italics"
      for qw(tmux my-screen);
    is_deeply [ grep { /itm/ } nearest($_)->str_capnames ], [],
      "the built-in entry for $_ has no italics, which screen would show as standout"
      for qw(screen screen.xterm-256color);
    done_testing;
};

subtest 'nearest compared with new' => sub {
    local $ENV{TERMINFO} = terminfo_directory( 'ours-damaged', 'corrupt' );
    terminfo_directory( 'ours', compiled('another|ours'), $ENV{TERMINFO} );
    local @Subclass::ISA = ('Term::Cap::Terminfo');
    local *Subclass::new = sub { die "nearest called new\n" };
    local ( $@, $! ) = ( 'kept', 1 );
    my $terminal = Subclass->nearest('ours-damaged');
    is_deeply [ ref $terminal, $terminal->name, $@, 0 + $! ], [ 'Subclass', 'ours', 'kept', 1 ],
      'nearest on a subclass skips a damaged entry, and leaves $@ and $! unchanged';
    is( Term::Cap::Terminfo->new('ours')->name, 'ours', 'name returns the name that was passed to new' );
    like error_of { Term::Cap::Terminfo->new('ours-z') }, qr/\ANo terminfo entry for 'ours-z'/,
      'new croaks instead of falling back to a shorter name';
    local $ENV{TERM} = 'ours';
    is( Term::Cap::Terminfo->new(q{})->name, 'ours', "name returns TERM's value if new was passed an empty name" );
    done_testing;
};

done_testing;
