# The XS and Perl can both serve most calls. Each table here goes down both paths, which must agree.
use strict;
use warnings;
use lib 't/lib';

use Actor;
use Fixture qw(object read_file scratch terminfo);
use Term::Cap::Terminfo;
use Test::More;

# The subs that the XS hands over to, by method. Each is wrapped, to see when it does.
my ( %IN_PERL, $handed_over );
my %GLOBS = (
    ( map { $_ => \$Term::Cap::Terminfo::Private::{$_} } qw(tparm tputs) ),
    map { $_ => \$Term::Cap::Private::{$_} } qw(Tgoto Tputs Tpad Trequire print_to)
);
for my $method ( keys %GLOBS ) {
    $IN_PERL{$method} = *{ $GLOBS{$method} }{CODE};
    no warnings qw(redefine);    ## no critic (ProhibitNoWarnings)
    *{ $GLOBS{$method} } = sub { $handed_over = 1; goto &{ $IN_PERL{$method} } };
}

# Returns the result or the error, whether the result is in UTF-8, and what the object's cache then holds.
sub outcome {
    my ( $terminal, $method, @arguments ) = @_;
    $handed_over = 0;
    my $result = eval { $terminal->$method(@arguments) // 'undef' } // $@;
    return join q{|}, $result, utf8::is_utf8($result), exists $terminal->{xx} ? $terminal->{xx} // 'a miss' : ();
}

# Each call is a reference to a sub that makes the object, the method, and its arguments.
sub agree {
    my ( $what, @calls ) = @_;
    my ( @different, $in_c );
    for (@calls) {
        my ( $make, $method, @arguments ) = @{$_};
        my @outcomes = map { outcome( $make->(), $_, @arguments ) } $IN_PERL{$method}, $method;
        $in_c++ if !$handed_over;
        push @different, join q{ }, map { $_ // 'undef' } @arguments, @outcomes if $outcomes[0] ne $outcomes[1];
    }
    is_deeply \@different, [], "$what: " . @calls . ' calls agree';
    return cmp_ok $in_c, '>', @calls / 4, 'and C did many of them';
}

my @NUMBERS = (
    undef,  0,   1,     2,    -1,  4,   10,   127,   128, 255, 256, 999, 1000, 65_535, 65_536, 2**31 - 1,
    -2**31, 0.5, 1.001, -0.5, 3.0, '1', '02', '2.5', 'x'
);
my @STRINGS = (
    undef, q{}, 0, qw([%i%d;%d %2%3 %r%.%. %+a%+b %>ab%d%B%d%n%D%d %z 2x 2*x .5*%d /x :x 9x %p1%d$<1*>%p2%c %p1%p2%/%d),
    "\xe9%d", "1\xe9"
);
my @SETTINGS = (
    [],
    [ PADDING => 0.1 ],
    [ PADDING => '2', _pc => 'pc' ],
    [ PADDING => undef ],
    [ _pc     => undef, _up => q{^} ],
    [ _pc     => 7 ]
);

sub for_each_object {
    my ($calls_for) = @_;
    my @calls;
    for my $string (@STRINGS) {
        for my $keys (@SETTINGS) {
            my $make_object = sub { object( _xx => $string, @{$keys} ) };
            push @calls, map { [ $make_object, @{$_} ] } $calls_for->($string);
        }
    }
    return @calls;
}

my @COUNTS = grep { !$_ || !/\d{5}/ } @NUMBERS;
agree Tgoto => for_each_object(
    sub {
        return map( { [ Tgoto => 'xx', $_, 3 ] } @COUNTS ), map { [ Tgoto => 'xx', 3, $_ ] } @NUMBERS;
    }
);
agree Tputs => for_each_object(
    sub {
        map { ( [ Tputs => 'xx', $_ ], [ Tputs => 'PADDING', $_ ] ) } @COUNTS;
    }
);
agree Tpad => for_each_object(
    sub {
        my ($string) = @_;
        map { [ Tpad => $string, $_ ] } @COUNTS;
    }
);
agree Trequire => for_each_object(
    sub {
        map { [ Trequire => @{$_} ] } ['xx'], [qw(bc xx)], [qw(xx bc)], [qw(bc no)];
    }
);

my @TERMINFO = (
    undef, q{}, 0, 'x', '%!0',
    qw([%i%p1%d;%p2%dH %i%i%p2%d %p1%d$<5> $%p1%d %p1%c%p2%x %d%d %i%d%d %p3%d %p1%s %p1%l%d %p1%PA%gA%d %p1%Pa%ga%d),
    "\xe9%p1%d"
);
my @VALUES = ( [], [ 1 .. 9 ], [ 1 .. 10 ], map { ( [$_], [ 1, $_ ], [ 1, 2, $_ ] ) } @NUMBERS, 2**31, -2**31 - 1, ~0 );
sub companion { my ($string) = @_; return bless { str => { xx => $string } }, 'Term::Cap::Terminfo' }
agree tparm => map {
    my $string = $_;
    map {
        [ sub { companion($string) }, tparm => 'xx', @{$_} ]
    } @VALUES
} @TERMINFO;

sub opened {
    my ( $mode, $path ) = @_;
    open my $handle, $mode, $path or die "Cannot open $path: $!\n";
    return $handle;
}

sub with_autoflush {
    my ($handle) = @_;
    select( ( select($handle), $| = 1 )[0] );    ## no critic (ProhibitOneArgSelect RequireLocalizedPunctuationVars)
    return $handle;
}

{

    package Wrapper;
    use overload '*{}' => sub { $_[0][0] };
}

# Each kind of handle: whether C writes to it, and a sub that makes one for a path.
my %HANDLES = (
    'a reference to a glob' => [ 1, sub { opened( '>', @_ ) } ],
    'a glob'                => [ 1, sub { *{ opened( '>', @_ ) } } ],
    'an IO object'          => [ 1, sub { *{ opened( '>', @_ ) }{IO} } ],
    'a blessed reference'   => [ 1, sub { bless opened( '>', @_ ), 'Any' } ],
    'autoflush'             => [ 1, sub { with_autoflush( opened( '>', @_ ) ) } ],
    ( map { $_ => [ 1, with_layers($_) ] } qw(:unix :utf8 :encoding(UTF-8) :encoding(UTF-16BE)) ),
    ':crlf'                => [ 0, with_layers(':crlf') ],
    'an overloaded object' => [ 0, sub { bless [ opened( '>', @_ ) ], 'Wrapper' } ],
    'a tie'                => [
        0,
        sub {
            my $file = opened( '>:unix', @_ );
            tie local *TIED, 'Actor', sub { print {$file} @_ };
            *TIED;
        }
    ],
    'a string in memory' => [ 0, sub { opened( '>', @_ ); opened( '>', \my $memory ) } ],
    'a closed handle'    => [ 0, sub { my $handle = opened( '>', @_ ); close $handle or die "$!\n"; $handle } ],
    'a handle for input' => [ 0, sub { opened( '>', @_ ); opened( '<', @_ ) } ],
    'no handle'          => [ 0, sub { opened( '>', @_ ); 'STDOUT' } ],
    'a broken pipe'      => [ 1, \&broken_pipe ],
    'a broken pipe, with autoflush' => [ 1, sub { with_autoflush( broken_pipe(@_) ) } ],
    'a broken pipe, with :unix'     => [ 1, sub { my $pipe = broken_pipe(@_); binmode $pipe, ':pop'; $pipe } ],
);

sub with_layers {
    my ($layers) = @_;
    return sub { opened( ">$layers", @_ ) }
}

sub broken_pipe {
    my ($path) = @_;
    opened( '>', $path );
    pipe my $reader, my $writer or die "Cannot make a pipe: $!\n";
    return $writer;
}

# Returns what each call of the table gives, what has reached the file by then, and how many calls C did.
sub tputs_table {
    my ( $tputs, $make_handle ) = @_;
    local ( $\, $, ) = qw(! ?);
    local @SIG{qw(PIPE __WARN__)} = ( 'IGNORE', sub { } );    # Perl warns when it cannot close a handle
    my $handle = $make_handle->( my $path = scratch() );
    my ( @results, $in_c );
    for my $string ( @TERMINFO, 'a$<0/>b', '%p1%{2}%/%d', 'x' x 300 ) {
        for my $call ( ['no'], map { [ 'xx', @{$_} ] } @VALUES ) {
            push @results, outcome( companion($string), $tputs, $handle, @{$call} ) . q{ } . ( 0 + -s $path );
            $in_c++ if !$handed_over;
        }
    }
    undef $handle;
    return join( "\n", @results, read_file($path) ), ( $in_c // 0 ) / @results;
}

for my $kind ( sort keys %HANDLES ) {
    my ( $is_for_c, $make_handle ) = @{ $HANDLES{$kind} };
    my ($in_perl) = tputs_table( $IN_PERL{tputs}, $make_handle );
    my ( $by_method, $share_in_c ) = tputs_table( 'tputs', $make_handle );
    ok $by_method eq $in_perl, "tputs to $kind: the calls agree";
    if ($is_for_c) { cmp_ok $share_in_c, '>', 1 / 4, 'and C did many of them' }
    else           { is $share_in_c, 0, 'and Perl did them all' }
}

# What scripts do all day stays in C.
my $terminal = object( _cm => '[%i%d;%dH', _dl => '2*D', _sl => '.5x', _ti => '%p1%d', _am => 1 );
for (
    [ Tgoto    => 'cm', 1,   2 ],
    [ Tgoto    => 'cm', '1', 2.5 ],
    [ Tgoto    => 'ti', 1,   2 ],
    [ Tgoto    => 'dl', 1,   2 ],
    [ Tgoto    => 'no' ],
    [ Tpad     => '1x', 1 ],
    [ Tputs    => 'dl' ],
    [ Tputs    => 'dl' ],
    [ Tputs    => 'dl', 2 ],
    [ Tputs    => 'sl' ],
    [ Tputs    => 'no' ],
    [ Trequire => 'am', 'cm' ],
  )
{
    outcome( $terminal, @{$_} );
    ok !$handed_over, "@{$_} stays in C";
}
outcome( terminfo( cup => '%p1%d' ), tparm => 'cup', 1 .. 9 );
ok !$handed_over, 'and so does tparm';
for ( [ '%p1%d$<5>', 0 ], [ '%p1%{2}%/%d', 0 ], [ '%p1%d$<1/>', 1 ] ) {
    my ( $string, $must_wait ) = @{$_};
    outcome( companion($string), tputs => opened( '>', scratch() ), 'xx', 1 );
    is $handed_over, $must_wait, "tputs of $string " . ( $must_wait ? 'waits in Perl' : 'stays in C' );
}

for my $layers ( q{}, ':encoding(UTF-8)' ) {
    open my $handle, ">$layers", scratch() or die "Cannot write a file: $!\n";
    print {$handle} 'first';
    my @went_to_perl = grep { outcome( $terminal, @{$_} ); $handed_over }
      map { ( [ Tpad => "\x7f", 1, $_ ], [ Tputs => 'no', 1, $_ ] ) } $handle, *{$handle};
    close $handle or die "Cannot write a file: $!\n";
    is scalar @went_to_perl, 0, "and a write to '$layers'";
}

# The XS writes some text itself, and has Perl print the rest.
for my $layers ( q{}, ':unix', ':crlf', ':utf8', ':encoding(UTF-8)', ':encoding(UTF-16BE)' ) {
    my @texts = ( 'a', q{}, "\0", "\n", "\x7f", "\x80", "a\xff", "\xffa", 'b' );
    my ( $by_us, $by_print ) = map {
        open my $handle, ">$layers", my $path = scratch() or die "Cannot write a file: $!\n";
        for my $text (@texts) { $_->( $text, $handle ) }
        close $handle or die "Cannot write $path: $!\n";
        read_file($path);
    } sub { $terminal->Tpad( $_[0], 1, $_[1] ) }, sub { print { $_[1] } $_[0] };
    is $by_us, $by_print, "a write to '$layers' is print's";
}

done_testing;
